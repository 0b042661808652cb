// What several rules have in common: questions about a file and its callers, and edits to its shebang.
import {isAbsolute} from 'node:path'
import {commonest, hasCr, hasCrlf, isMixed} from '../../analyze/content/endings'
import {parseCommand, type Command} from '../../analyze/content/shebang'
import type {Shebang} from '../../analyze/file-types/file-type'
import {languageOfExtension, languageOfInterpreter} from '../../analyze/file-types/languages'
import {misspellingIn} from '../../analyze/file-types/misspellings'
import {specialModeOf} from '../../analyze/file-types/protected'
import type {Attributes} from '../../config/gitattributes/read'
import type {PathPolicy} from '../../config/path-policy'
import type {Origin} from '../../config/policy-file'
import type {Settings} from '../../config/settings'
import {ENDING_TEXT, UTF8_BOM, type Ending} from '../../util/content'
import {counted, formatNumber} from '../../util/text'
import {previousVersion, type RuleContext} from '../file-context'
import type {Problem} from '../finding'
import type {Edit, Fix} from '../fixes'

export const ENV = '/usr/bin/env'

export const ENDING_NAMES: Record<Ending, string> = {lf: 'LF', crlf: 'CRLF', cr: 'CR'}

export function decidedBy({expected}: RuleContext): Origin | string | undefined {
  return expected.origin ?? expected.builtIn
}

/** Completes "so …": how a checkout with CRLF breaks the file, if it does. */
export function harmOfCrlf({
  kind,
  format,
  isShell,
  shebang,
  mode,
  policy,
}: RuleContext): string | undefined {
  if (kind === 'script' && (isShell || (shebang && (mode === 'executable' || policy.bin)))) {
    return 'it cannot run'
  }
  return format?.isStrict ? format.harm : undefined
}

/** For a file on disk: whether the index has it without any CR, and would store it so again. */
export function isStoredWithLf({checkIn, endings}: RuleContext): boolean {
  const blob = checkIn?.index
  return blob !== undefined && !blob.isBinary && !hasCr(blob.endings) && !hasCr(endings)
}

export function isText({kind}: RuleContext): boolean {
  return kind === 'script' || kind === 'text'
}

/** Whether the ending that a checkout gives it depends on the clone's settings. */
export function lacksEolAttribute({isInGit, isTemplate, skipped, policy}: RuleContext): boolean {
  return isInGit && !isTemplate && !skipped && !setsEnding(policy.attributes)
}

/** The user's own attributes file does not count, since it reaches no other clone. `info/attributes` hides what does. */
export function setsEnding({text, eol}: Attributes): boolean {
  const file = (text?.value === 'off' ? text : eol)?.origin.file
  return file !== undefined && (!isAbsolute(file) || file.endsWith('/info/attributes'))
}

/** A named pattern in another policy file that asks for an ending other than LF. */
export function lineAgainstLf({declarations}: PathPolicy): Origin | undefined {
  const named = declarations.filter(({origin, isNative}) => !origin.isCatchAll && !isNative)
  return named.find(({value}) => value === 'crlf' || value === 'cr')?.origin
}

/** Tells CRLF that git shows as a change in every clone from CRLF that is only against the policy. */
export function keyOfCrlf({policy, endings, isInGit}: RuleContext): string | undefined {
  const isStrippedByGit = isInGit && policy.attributes.text?.value === 'on' && hasCrlf(endings)
  return isStrippedByGit ? 'modified in every clone' : undefined
}

/** "all 48 lines", or "2 of 48 lines". */
export function shareOfLines(count: number, total: number): string {
  if (count < total) return `${formatNumber(count)} of ${counted(total, 'line')}`
  return count === 1
    ? 'its only line'
    : count === 2
      ? 'both lines'
      : `all ${counted(count, 'line')}`
}

/** Mercurial's `only-consistent` leaves a mixed file alone. */
export function isSparedAsMixed({expected, endings}: RuleContext): boolean {
  return expected.declaration?.sparesMixedFiles === true && isMixed(endings)
}

/** The shebang, unless the file is a template or UTF-16, whose shebang is not the one that will run. */
export function finalShebang({shebang, isTemplate, info}: RuleContext): Shebang | undefined {
  return isTemplate || info.wideEncoding ? undefined : shebang
}

/** Whether something other than the kernel loads it, so that its executable bit says nothing. */
export function isExemptFromBit({path, info, format}: RuleContext): boolean {
  return format?.isReadByShell === true || specialModeOf(path, info)?.treatment === 'exempt'
}

export function rewriteShebang(
  {textStart, textEnd}: Shebang,
  text: string,
  safety: Fix['safety'],
): Fix {
  return {kind: 'edit', safety, splice: {start: textStart, end: textEnd, text}}
}

/** A typo is only a guess, so it is reported only if it is new. */
export function impactOfMistake(message: string, isTypo: boolean): Pick<Problem, 'impact' | 'key'> {
  return isTypo ? {impact: 'breaks', key: message} : {impact: 'fatal'}
}

/** What follows the interpreter, with the blank before it. */
function argumentsOf({text, interpreter, interpreterAt}: Shebang): string {
  return text.slice(interpreterAt + interpreter.length).trimEnd()
}

/** The same command with its interpreter looked up by `env`. Nothing if `env -S` would read it differently, or it is misspelt. */
export function throughEnv(shebang: Shebang): string | undefined {
  const {text, usesEnv, interpreterAt, name} = shebang
  if (misspellingIn(shebang)) return undefined
  const rest = argumentsOf(shebang)
  if (usesEnv) return `${text.slice(0, interpreterAt)}${name}${rest}`
  if (rest === '') return `${ENV} ${name}`
  return /["'\\$#]/.test(rest) ? undefined : `${ENV} -S ${name}${rest}`
}

/** The key of `replace-interpreters` that names this command's interpreter. */
export function replacedName({name, interpreter}: Command, settings: Settings): string | undefined {
  return [interpreter, name].find(key => Object.hasOwn(settings['replace-interpreters'] ?? {}, key))
}

export function isAllowed({name, interpreter}: Command, settings: Settings): boolean {
  const allowed = settings['allowed-interpreters']
  return !allowed?.length || allowed.includes(name) || allowed.includes(interpreter)
}

/** What a new shebang should name: `interpreter` for its own language and for no extension, else the extension's. */
export function interpreterFor({extension, policy: {settings}}: RuleContext): string | undefined {
  const language = languageOfExtension(extension)
  const configured = settings.interpreter?.replace(/^#! ?/, '').replace(/^(?=\w)/, `${ENV} `)
  if (
    configured &&
    (extension === '' || languageOfInterpreter(parseCommand(configured).name) === language)
  ) {
    return extension === '' || language ? configured : undefined
  }
  if (!language || settings['shebang-style'] === 'absolute') return undefined
  const usual = `${ENV} ${language.extensions[extension]}`
  // The configuration must accept it, or else have a fix for it.
  const command = parseCommand(usual)
  return isAllowed(command, settings) || replacedName(command, settings) ? usual : undefined
}

/** It replaces any byte-order mark. */
export function insertShebang({info}: RuleContext, interpreter: string): Edit {
  // The file's own ending keeps a CRLF file from turning mixed; `script-cr` then fixes it as a whole.
  const ending = isMixed(info.endings) ? 'lf' : (commonest(info.endings) ?? 'lf')
  const text = `#!${interpreter}${ENDING_TEXT[ending]}`
  return {splice: {start: 0, end: info.hasUtf8Bom ? UTF8_BOM.length : 0, text}}
}

/** Whether the change gave a file of the base other bytes, and not only another mode or name. */
export function isEditedInChange(file: RuleContext): boolean {
  const previous = previousVersion(file)
  if (!previous || file.baseline?.isNewOnBranch) return false
  return previous.id !== file.id
}
