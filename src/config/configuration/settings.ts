// What a configuration can say, whether it comes from .eolint.yml, from flags or from inputs.
import type {Origin} from '../clauses'

export const EOL_VALUES = ['lf', 'crlf', 'keep', 'ignore'] as const
export const STRAY_CR_VALUES = ['report', 'delete', 'newline'] as const
export const SHEBANG_VALUES = ['optional', 'required', 'forbidden'] as const
export const SHEBANG_STYLES = ['any', 'env', 'absolute'] as const
export const LEVEL_VALUES = ['error', 'warning', 'notice', 'off'] as const

export type Level = Exclude<(typeof LEVEL_VALUES)[number], 'off'>

/** The keys that an override may hold too. Each is absent until someone sets it. */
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

/** Settings, with the place where each was made. */
export interface Layer {
  settings: Settings
  origins: Partial<Record<keyof Settings, Origin>>
}

export interface Override extends Layer {
  files: string[]
  where: string
}

export interface Configuration extends Layer {
  selection: Selection
  overrides: Override[]
}

/** A configuration's globs, as tests of a path. */
export interface Scopes {
  /** Absent if it selects every path. */
  selection?: (path: string) => boolean
  overrides: (Override & {matches: (path: string) => boolean})[]
}

export const NO_CONFIGURATION: Configuration = {settings: {}, origins: {}, selection: {}, overrides: []}

/** Later layers win. Rule levels add up; every other value is replaced whole. */
export function mergeLayers(layers: Layer[]): Layer {
  const merged: Layer = {settings: {}, origins: {}}
  for (const {settings, origins} of layers) {
    merged.settings = {...merged.settings, ...settings, rules: {...merged.settings.rules, ...settings.rules}}
    merged.origins = {...merged.origins, ...origins}
  }
  return merged
}

export function mergeConfigurations(weaker: Configuration, stronger: Configuration): Configuration {
  return {
    ...mergeLayers([weaker, stronger]),
    selection: {...weaker.selection, ...stronger.selection},
    overrides: [...weaker.overrides, ...stronger.overrides],
  }
}
