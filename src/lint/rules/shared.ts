// Questions and edits that several rules have in common.
import {isAbsolute} from 'node:path'
import {commonest, hasCr, hasCrlf, isMixed} from '../../analyze/content/endings'
import {parseCommand} from '../../analyze/content/shebang'
import type {Shebang} from '../../analyze/file-types/file-type'
import {languageOfExtension, languageOfInterpreter} from '../../analyze/file-types/languages'
import {misspellingIn} from '../../analyze/file-types/misspellings'
import {specialModeOf} from '../../analyze/file-types/protected'
import type {Attributes} from '../../config/gitattributes/resolve'
import type {PathPolicy} from '../../config/path-policy'
import type {Origin} from '../../config/policy-file'
import {ENDING_TEXT, UTF8_BOM, type Ending} from '../../util/content'
import {counted, formatNumber} from '../../util/text'
import type {FileContext} from '../file-context'
import type {Edit, Fix} from '../finding'

export const ENV = '/usr/bin/env'

export const ENDING_NAMES: Record<Ending, string> = {lf: 'LF', crlf: 'CRLF', cr: 'CR'}

export function decidedBy({expected}: FileContext): Origin | string | undefined {
  return expected.origin ?? expected.builtIn
}

/** Completes "so …": how a checkout with CRLF breaks the file, if it does. */
export function harmOfCrlf({kind, format, isShell, shebang, mode, policy}: FileContext): string | undefined {
  if (kind === 'script' && (isShell || (shebang && (mode === 'executable' || policy.bin))))
    return 'it cannot run'
  return format?.isStrict ? format.harm : undefined
}

/** For a file on disk: whether the index has it without any CR, and would store it so again. */
export function isStoredWithLf({checkIn, endings}: FileContext): boolean {
  const blob = checkIn?.index
  return blob !== undefined && !blob.isBinary && !hasCr(blob.endings) && !hasCr(endings)
}

/** Whether the ending that a checkout gives it depends on the clone's settings. */
export function lacksEolAttribute({isInGit, isTemplate, skipped, policy}: FileContext): boolean {
  return isInGit && !isTemplate && !skipped && !setsEnding(policy.attributes)
}

/** The user's own attributes file does not count, since it reaches no other clone. `info/attributes` hides what does. */
export function setsEnding({text, eol}: Attributes): boolean {
  const file = (text?.value === 'off' ? text : eol)?.origin.file
  return file !== undefined && (!isAbsolute(file) || file.endsWith('/info/attributes'))
}

/** A named pattern in another policy file that asks for an ending other than LF. */
export function lineAgainstLf({declarations}: PathPolicy): Origin | undefined {
  return declarations.find(
    ({value, origin, isNative}) => !origin.isCatchAll && !isNative && (value === 'crlf' || value === 'cr'),
  )?.origin
}

/** Tells CRLF that git shows as a change in every clone from CRLF that is only against the policy. */
export function keyOfCrlf({policy, endings, isInGit}: FileContext): string | undefined {
  return isInGit && policy.attributes.text?.value === 'on' && hasCrlf(endings)
    ? 'modified in every clone'
    : undefined
}

/** "all 48 lines", or "2 of 48 lines". */
export function shareOfLines(count: number, total: number): string {
  if (count < total) return `${formatNumber(count)} of ${counted(total, 'line')}`
  return count === 1 ? 'its only line' : count === 2 ? 'both lines' : `all ${counted(count, 'line')}`
}

/** Mercurial's `only-consistent` leaves a mixed file alone. */
export function isSparedAsMixed({expected, endings}: FileContext): boolean {
  return expected.declaration?.sparesMixedFiles === true && isMixed(endings)
}

/** The shebang, unless the file is a template or UTF-16, whose shebang is not the one that will run. */
export function finalShebang({shebang, isTemplate, info}: FileContext): Shebang | undefined {
  return isTemplate || info.wideEncoding ? undefined : shebang
}

/** Whether something other than the kernel loads it, so that its executable bit says nothing. */
export function isExemptFromBit({path, info, format}: FileContext): boolean {
  return format?.isReadByShell === true || specialModeOf(path, info)?.treatment === 'exempt'
}

export function rewriteShebang({textStart, textEnd}: Shebang, text: string, safety: Fix['safety']): Fix {
  return {safety, splice: {start: textStart, end: textEnd, text}}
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

/** Whether the configuration would object to this text after `#!`, with no fix for that. */
function isRuledOut(text: string, {policy: {settings}}: FileContext): boolean {
  const {usesEnv, name, interpreter} = parseCommand(text)
  const allowed = settings['allowed-interpreters'] ?? []
  const isReplaced = [name, interpreter].some(key =>
    Object.hasOwn(settings['replace-interpreters'] ?? {}, key),
  )
  const isAllowed =
    allowed.length === 0 || isReplaced || allowed.includes(name) || allowed.includes(interpreter)
  return !isAllowed || (usesEnv && settings['shebang-style'] === 'absolute')
}

/** What a new shebang should name: `interpreter` for its own language and for no extension, else the extension's. */
export function interpreterFor(file: FileContext): string | undefined {
  const {extension, policy} = file
  const language = languageOfExtension(extension)
  const configured = policy.settings.interpreter?.replace(/^#! ?/, '').replace(/^(?=\w)/, `${ENV} `)
  if (configured && (extension === '' || languageOfInterpreter(parseCommand(configured).name) === language)) {
    return extension === '' || language ? configured : undefined
  }
  const usual = language && `${ENV} ${language.extensions[extension]}`
  return usual && !isRuledOut(usual, file) ? usual : undefined
}

/** It replaces any byte-order mark. */
export function insertShebang({info}: FileContext, interpreter: string): Edit {
  // The file's own ending keeps a CRLF file from turning mixed; `script-cr` then fixes it as a whole.
  const ending = isMixed(info.endings) ? 'lf' : (commonest(info.endings) ?? 'lf')
  return {
    splice: {
      start: 0,
      end: info.hasUtf8Bom ? UTF8_BOM.length : 0,
      text: `#!${interpreter}${ENDING_TEXT[ending]}`,
    },
  }
}

/** An interpreter path that only some machines have. */
export function isLocalPath(path: string): boolean {
  return /^(\/(usr\/local|opt|home|Users|root|sw|mnt|cygdrive|snap|nix\/store)\/|~|[A-Za-z]:[\\/])|\/\.?(venvs?|virtualenvs?|envs?|pyenv|(ana|mini)?conda\d?)\//.test(
    path,
  )
}
