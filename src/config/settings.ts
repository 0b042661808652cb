// eolint's own settings, whether they come from .eolint.yml, flags or action inputs, and how they are merged.
import {choose, splitList} from '../util/choice'
import {extensionOf, nameOf} from '../util/paths'
import {compileGlobList} from './glob/parse'
import {originOf, type Origin} from './policy-file'

export const EOL_VALUES = ['lf', 'crlf', 'keep', 'ignore'] as const
export const STRAY_CR_VALUES = ['report', 'delete', 'newline'] as const
export const SHEBANG_VALUES = ['optional', 'required', 'forbidden'] as const
export const SHEBANG_STYLES = ['any', 'env', 'absolute'] as const
export const LEVEL_VALUES = ['error', 'warning', 'notice', 'off'] as const

export type Level = Exclude<(typeof LEVEL_VALUES)[number], 'off'>

/** The keys that can be set both at the top level and in an override. */
export interface Settings {
  eol?: (typeof EOL_VALUES)[number]
  'final-newline'?: boolean
  'stray-cr'?: (typeof STRAY_CR_VALUES)[number]
  shebang?: (typeof SHEBANG_VALUES)[number]
  interpreter?: string
  'allowed-interpreters'?: string[]
  'replace-interpreters'?: Record<string, string>
  'shebang-style'?: (typeof SHEBANG_STYLES)[number]
  rules?: Record<string, Level | 'off'>
}

export interface Selection {
  include?: string[]
  exclude?: string[]
  extensions?: string[]
}

/** Settings, with the line that each comes from. */
export interface Layer {
  settings: Settings
  origins: Partial<Record<keyof Settings | `rules.${string}`, Origin>>
}

interface Override extends Layer {
  matches(path: string): boolean
}

/** An override that is yet to be written. */
export interface NewOverride {
  paths: string[]
  settings: Settings
}

export interface Configuration extends Layer {
  selection: Selection
  overrides: Override[]
}

export const NO_CONFIGURATION: Configuration = {
  settings: {},
  origins: {},
  selection: {},
  overrides: [],
}

/** Later layers win. Rule levels add up; every other value is replaced whole. */
export function mergeLayers(layers: Layer[]): Layer {
  const merged: Layer = {settings: {}, origins: {}}
  for (const {settings, origins} of layers) {
    merged.settings = {
      ...merged.settings,
      ...settings,
      rules: {...merged.settings.rules, ...settings.rules},
    }
    merged.origins = {...merged.origins, ...origins}
  }
  return merged
}

/** Flags and inputs (`overlay`) win over the repository's file, and both over the shared one, whose `exclude` stays. */
export function mergeConfigurations(
  shared: Configuration = NO_CONFIGURATION,
  written: Configuration = NO_CONFIGURATION,
  overlay: Configuration = NO_CONFIGURATION,
): Configuration {
  const layers = [shared, written, overlay]
  const own = {...written.selection, ...overlay.selection}
  const {include = shared.selection.include, extensions = shared.selection.extensions} = own
  const inherited = shared.selection.exclude ?? []
  // A list of nothing but `!` globs means "all but these", and must still do so once it is longer.
  const all = inherited.length > 0 && inherited.every(glob => glob.startsWith('!')) ? ['**'] : []
  const selection = {include, exclude: [...all, ...inherited, ...(own.exclude ?? [])], extensions}
  return {...mergeLayers(layers), selection, overrides: layers.flatMap(({overrides}) => overrides)}
}

/** Returns undefined if every file is selected. `where` names the source of the globs, for error messages. */
export function compileSelection(
  {include, exclude, extensions = []}: Selection,
  where: string,
): ((path: string) => boolean) | undefined {
  const isIncluded = include?.length ? compileGlobList(include, where) : undefined
  const isExcluded = exclude?.length ? compileGlobList(exclude, where) : undefined
  // PowerShell passes `sh,py` as `sh py`, and cmd.exe keeps the quotes of `''`.
  const wanted = extensions
    .flatMap(names => names.trim().split(/\s+/))
    .map(name => name.toLowerCase().replace(/^\*?\.|^(''|"")$/, ''))
  if (!isIncluded && !isExcluded && wanted.length === 0) return undefined
  const hasExtension = (path: string, extension: string): boolean =>
    extension === ''
      ? extensionOf(path) === ''
      : nameOf(path).toLowerCase().endsWith(`.${extension}`)
  return path =>
    (wanted.length === 0 || wanted.some(extension => hasExtension(path, extension))) &&
    (!isIncluded || isIncluded(path)) &&
    !isExcluded?.(path)
}

export const POLICY_INPUTS = [
  'eol',
  'include',
  'exclude',
  'extensions',
  'allowed-interpreters',
  'shebang-style',
  'shebang-required',
] as const

export type PolicyInputs = Partial<Record<(typeof POLICY_INPUTS)[number], string>>

/** The configuration that action inputs or flags give. `describe` names one as the user gave it, as in "--eol". */
export function configurationOf(
  inputs: PolicyInputs,
  describe: (name: string) => string,
): Configuration {
  const result: Configuration = {settings: {}, origins: {}, selection: {}, overrides: []}
  const {settings, origins, selection, overrides} = result
  for (const name of POLICY_INPUTS) {
    const text = inputs[name]
    if (!text) continue
    const where = describe(name)
    const items = splitList(text)
    const origin = originOf(where, 0, `${name}: ${items.join(', ')}`)
    if (name === 'include' || name === 'exclude' || name === 'extensions') {
      selection[name] = items
    } else if (name === 'shebang-required') {
      const matches = compileGlobList(items, where)
      overrides.push({matches, settings: {shebang: 'required'}, origins: {shebang: origin}})
    } else {
      origins[name] = origin
      if (name === 'eol') settings[name] = choose(where, text, EOL_VALUES)
      else if (name === 'shebang-style') settings[name] = choose(where, text, SHEBANG_STYLES)
      else settings[name] = items
    }
  }
  return result
}
