// What several rules ask about a shebang, and the edits that they make to it.
import {commonestEnding, isMixed} from '../../analyze/content/endings'
import {parseCommand, type ShebangCommand} from '../../analyze/content/shebang'
import type {Shebang} from '../../analyze/file-types/file-type'
import {languageOfExtension, languageOfInterpreter} from '../../analyze/file-types/languages'
import {misspellingIn} from '../../analyze/file-types/misspellings'
import type {Settings} from '../../config/settings'
import {ENDING_TEXT, UTF8_BOM} from '../../util/content'
import type {RuleContext} from '../file-context'
import type {Fix, Safety, Splice} from '../fixes'

export const ENV = '/usr/bin/env'

/** The shebang, unless the file is a template or UTF-16, whose shebang is not the one that will run. */
export function finalShebang({shebang, isTemplate, info}: RuleContext): Shebang | undefined {
  return isTemplate || info.wideEncoding ? undefined : shebang
}

/** Perl and others get a CR after the shebang as part of an argument, and may put up with it. */
export function mayTolerateCr({shebang, isShell}: RuleContext): boolean {
  if (!shebang || isShell) return false
  return shebang.argument !== '' && !shebang.usesEnv
}

export function rewriteShebang({textStart, textEnd}: Shebang, text: string, safety: Safety): Fix {
  return {kind: 'edit', safety, splice: {start: textStart, end: textEnd, text}}
}

/** It replaces any byte-order mark. */
export function insertShebang({info}: RuleContext, interpreter: string): Splice {
  // The file's own ending keeps a CRLF file from turning mixed; `script-cr` then fixes it as a whole.
  const ending = isMixed(info.endings) ? 'lf' : (commonestEnding(info.endings) ?? 'lf')
  const end = info.hasUtf8Bom ? UTF8_BOM.length : 0
  return {start: 0, end, text: `#!${interpreter}${ENDING_TEXT[ending]}`}
}

/** The same command with its interpreter looked up by `env`. Undefined if `env -S` would read it differently, or it is misspelt. */
export function throughEnv(shebang: Shebang): string | undefined {
  if (misspellingIn(shebang)) return undefined

  const {text, usesEnv, interpreter, interpreterOffset, name} = shebang
  const rest = text.slice(interpreterOffset + interpreter.length).trimEnd()
  if (usesEnv) return `${text.slice(0, interpreterOffset)}${name}${rest}`
  if (rest === '') return `${ENV} ${name}`
  if (/["'\\$#]/.test(rest)) return undefined
  return `${ENV} -S ${name}${rest}`
}

/** The entry of `replace-interpreters` for this command's interpreter. One for its full path comes first. */
export function replacementFor(
  {name, interpreter}: ShebangCommand,
  settings: Settings,
): {from: string; to: string} | undefined {
  const replacements = settings['replace-interpreters']
  if (!replacements) return undefined

  for (const from of [interpreter, name]) {
    const to = replacements[from]
    if (to !== undefined && Object.hasOwn(replacements, from)) return {from, to}
  }
  return undefined
}

export function isAllowed({name, interpreter}: ShebangCommand, settings: Settings): boolean {
  const allowed = settings['allowed-interpreters']
  if (!allowed?.length) return true
  return allowed.includes(name) || allowed.includes(interpreter)
}

/** What a new shebang should name: the `interpreter` setting where it fits the extension, or else the language's usual one. */
export function interpreterFor({extension, policy}: RuleContext): string | undefined {
  const {settings} = policy
  const configured = configuredInterpreter(settings)
  if (configured && extension === '') return configured

  const language = languageOfExtension(extension)
  if (!language) return undefined
  if (configured && languageOfInterpreter(parseCommand(configured).name) === language) {
    return configured
  }
  if (settings['shebang-style'] === 'absolute') return undefined

  // The configuration must accept it, or else have a fix for it.
  const usual = `${ENV} ${language.extensions[extension]}`
  const command = parseCommand(usual)
  return isAllowed(command, settings) || replacementFor(command, settings) ? usual : undefined
}

/** The setting may be a whole shebang, a path or a bare name. */
function configuredInterpreter({interpreter}: Settings): string | undefined {
  const command = interpreter?.replace(/^#! ?/, '')
  return command && /^\w/.test(command) ? `${ENV} ${command}` : command
}
