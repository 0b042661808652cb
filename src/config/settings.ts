// The values of eolint's settings, whether they come from .eolint.yml, flags or action inputs, and how they are merged.
import {extensionOf, nameOf} from '../util/paths'
import {compileGlobList} from './glob/parse'
import type {Origin} from './policy-file'
import type {LEVEL_VALUES} from './setting-kinds'
import type {ValuesIn} from './setting-table'

export type Level = Exclude<(typeof LEVEL_VALUES)[number], 'off'>

/** The keys that can be set both at the top level and in an override. */
export type Settings = ValuesIn<'file'>

export type Selection = ValuesIn<'selection'>

/** Settings, with the line that each comes from. */
export interface Layer {
  settings: Settings
  origins: Partial<Record<keyof Settings | `rules.${string}`, Origin>>
}

export interface Override extends Layer {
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
    const rules = {...merged.settings.rules, ...settings.rules}
    merged.settings = {...merged.settings, ...settings, rules}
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
  const local = {...written.selection, ...overlay.selection}
  const exclude = joinGlobLists(shared.selection.exclude, local.exclude)
  return {
    ...mergeLayers(layers),
    selection: {...shared.selection, ...local, exclude},
    overrides: layers.flatMap(layer => layer.overrides),
  }
}

function joinGlobLists(first: string[] = [], second: string[] = []): string[] {
  // A list of nothing but `!` globs means "all but these", and must still do so once it is longer.
  const isAllBut = first.length > 0 && first.every(glob => glob.startsWith('!'))
  if (isAllBut) return ['**', ...first, ...second]
  return [...first, ...second]
}

/** Returns undefined if every file is selected. `where` names the source of the globs, for error messages. */
export function compileSelection(
  selection: Selection,
  where: string,
): ((path: string) => boolean) | undefined {
  const {include, exclude} = selection
  const isIncluded = include?.length ? compileGlobList(include, where) : undefined
  const isExcluded = exclude?.length ? compileGlobList(exclude, where) : undefined
  const extensions = plainExtensions(selection.extensions)
  if (!isIncluded && !isExcluded && extensions.length === 0) return undefined

  return path => {
    if (extensions.length > 0 && !hasAnyExtension(path, extensions)) return false
    if (isIncluded && !isIncluded(path)) return false
    return !isExcluded?.(path)
  }
}

/** PowerShell passes `sh,py` as `sh py`, and cmd.exe keeps the quotes of `''`. */
function plainExtensions(typed: string[] = []): string[] {
  const names = typed.flatMap(list => list.trim().split(/\s+/))
  return names.map(name => name.toLowerCase().replace(/^\*?\.|^(''|"")$/, ''))
}

function hasAnyExtension(path: string, extensions: string[]): boolean {
  const name = nameOf(path).toLowerCase()
  for (const extension of extensions) {
    const isMatch = extension === '' ? extensionOf(path) === '' : name.endsWith(`.${extension}`)
    if (isMatch) return true
  }
  return false
}
