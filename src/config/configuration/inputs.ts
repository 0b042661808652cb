// The policy that an action's inputs or a command's flags lay over the configuration file.
import {choose, splitList} from '../../util/choice'
import type {Origin} from '../clauses'
import {EOL_VALUES, SHEBANG_STYLES, type Configuration} from './settings'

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

/** `describe` says how the user gave an input, as in "the eol input" or "--eol". */
export function configurationOf(inputs: PolicyInputs, describe: (name: string) => string): Configuration {
  const result: Configuration = {settings: {}, origins: {}, selection: {}, overrides: []}
  const {settings, origins, selection, overrides} = result
  for (const name of POLICY_INPUTS) {
    const text = inputs[name]
    if (!text) continue
    const where = describe(name)
    const items = splitList(text)
    const origin: Origin = {file: where, line: 0, text: `${name}: ${items.join(', ')}`, isCatchAll: false}
    if (name === 'include' || name === 'exclude' || name === 'extensions') {
      selection[name] = items
    } else if (name === 'shebang-required') {
      overrides.push({files: items, where, settings: {shebang: 'required'}, origins: {shebang: origin}})
    } else {
      origins[name] = origin
      if (name === 'eol') settings[name] = choose(where, text, EOL_VALUES)
      else if (name === 'shebang-style') settings[name] = choose(where, text, SHEBANG_STYLES)
      else settings[name] = items
    }
  }
  return result
}
