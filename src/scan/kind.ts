// Decides what a file is, from its name, its mode and the facts of its bytes.
import type {Mode} from '../base/content'
import {extensionOf} from '../base/paths'
import {hasPlaceholder, parseCommand, type Command} from './command'
import {isKnownInterpreter, languageOfExtension, languageOfInterpreter, SHELL} from './languages'
import {
  BATCH_EXTENSIONS,
  BINARY_EXTENSIONS,
  isShellByName,
  TEMPLATE_EXTENSIONS,
  VERBATIM_EXTENSIONS,
} from './names'
import type {ShebangLine} from './opening'
import type {Facts} from './scanner'

export type Kind = 'payload' | 'wide' | 'binary' | 'batch' | 'verbatim' | 'script' | 'text'

export type Shebang = ShebangLine & Command

export interface Nature {
  kind: Kind
  extension: string
  /** Present for a malformed shebang too, which the rules judge as it would be once mended. */
  shebang: Shebang | undefined
  isShell: boolean
  isTemplate: boolean
}

export function natureOf(path: string, mode: Mode, facts: Facts): Nature {
  const extension = extensionOf(path)
  const candidate = shebangOf(path, extension, mode, facts)
  const kind = kindOf(path, extension, facts, candidate)
  const shebang = kind === 'script' || kind === 'payload' || kind === 'wide' ? candidate : undefined
  return {
    kind,
    extension,
    shebang,
    isShell: kind === 'script' && isShell(path, extension, shebang),
    isTemplate: TEMPLATE_EXTENSIONS.has(extension) || (shebang !== undefined && hasPlaceholder(shebang)),
  }
}

function kindOf(path: string, extension: string, facts: Facts, shebang: Shebang | undefined): Kind {
  if (facts.wide) return 'wide'
  if (facts.isBinary || BINARY_EXTENSIONS.has(extension)) {
    return shebang?.flaws.length === 0 && shebang.program.startsWith('/') ? 'payload' : 'binary'
  }
  // A batch file with a shebang is run on both systems, and either ending could break it.
  if (BATCH_EXTENSIONS.has(extension)) return shebang ? 'verbatim' : 'batch'
  if (VERBATIM_EXTENSIONS.has(extension)) return 'verbatim'
  return shebang || isShellByName(path, extension) ? 'script' : 'text'
}

function shebangOf(path: string, extension: string, mode: Mode, {shebangLine}: Facts): Shebang | undefined {
  if (!shebangLine) return undefined
  const shebang = {...shebangLine, ...parseCommand(shebangLine.text)}
  if (mode === 'executable') return shebang

  const {flaws, program, name, usesEnv} = shebang
  if (extension === 'ps1' || flaws.includes('below-comments')) return undefined
  const isScriptByName = languageOfExtension(extension) !== undefined || isShellByName(path, extension)
  if (!isScriptByName && (flaws.includes('blanks') || flaws.includes('marker'))) return undefined
  // In other files `#!` may open a comment, as it does in ytt's YAML.
  const namesProgram = /[/\\]/.test(program) || usesEnv || isKnownInterpreter(name) || hasPlaceholder(shebang)
  return isScriptByName || namesProgram ? shebang : undefined
}

function isShell(path: string, extension: string, shebang: Shebang | undefined): boolean {
  const language = shebang && languageOfInterpreter(shebang.name)
  if (language) return language === SHELL
  return (
    isShellByName(path, extension) || /^(@|\$\{?|%)(\w+_)?(SHELL|BASH|SH)\b/.test(shebang?.interpreter ?? '')
  )
}
