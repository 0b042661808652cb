// Settings as text, which is how action inputs and flags give them and how a suggested command repeats them.
import {splitList} from '../util/choice'
import {compileGlobList} from './glob/parse'
import {originOf} from './policy-file'
import type {TextKind} from './setting-kinds'
import {hasScope, isOfferedAs, SETTING_NAMES, SETTINGS, type NameWith} from './setting-table'
import type {Configuration, Override, Settings} from './settings'

export type PolicyInput = NameWith<{input: string}>

/** The text of each input. An empty one is not set. */
export type PolicyInputs = Partial<Record<PolicyInput, string>>

/** The settings that have a flag of their own. */
export const FLAG_SETTINGS = SETTING_NAMES.filter(name => isOfferedAs(name, 'flag'))

/** Those with a flag are the most used, so they come first. */
export const POLICY_INPUTS: PolicyInput[] = [
  ...FLAG_SETTINGS,
  ...SETTING_NAMES.filter(name => isOfferedAs(name, 'input')).filter(
    name => !isOfferedAs(name, 'flag'),
  ),
]

/** The configuration that action inputs or flags give. `describe` names one as the user gave it, as in "--eol". */
export function configurationOf(
  inputs: PolicyInputs,
  describe: (name: PolicyInput) => string,
): Configuration {
  const result: Configuration = {settings: {}, origins: {}, selection: {}, overrides: []}
  for (const name of POLICY_INPUTS) {
    const text = inputs[name]
    if (!text) continue

    const where = describe(name)
    const origin = originOf(where, 0, `${name}: ${splitList(text).join(', ')}`)
    if (hasScope(name, 'override')) {
      const {kind, sets} = SETTINGS[name]
      const matches = compileGlobList(kind.parse(text, where), where)
      const origins = Object.fromEntries(Object.keys(sets).map(key => [key, origin]))
      const override: Override = {matches, settings: sets, origins}
      result.overrides.push(override)
      continue
    }

    const entry = {[name]: SETTINGS[name].kind.parse(text, where)}
    if (hasScope(name, 'selection')) {
      Object.assign(result.selection, entry)
    } else {
      Object.assign(result.settings, entry)
      result.origins[name] = origin
    }
  }
  return result
}

/** The inputs for those settings that have the same value in all of these. */
export function commonInputs(all: Settings[]): PolicyInputs {
  const inputs: PolicyInputs = {}
  for (const name of POLICY_INPUTS) {
    if (!hasScope(name, 'file')) continue

    const kind: TextKind<unknown> = SETTINGS[name].kind
    const values = all.map(settings => settings[name])
    if (values.includes(undefined)) continue

    const [text, ...others] = new Set(values.map(value => kind.spell(value)))
    if (text !== undefined && others.length === 0) inputs[name] = text
  }
  return inputs
}

/** The flags that give the command line these inputs: each name, without its dashes, and its values. */
export function flagsForInputs(inputs: PolicyInputs): Record<string, string[]> {
  const flags: Record<string, string[]> = {}
  const pairs: string[] = []
  for (const name of POLICY_INPUTS) {
    const text = inputs[name]
    if (!text) continue

    const kind: TextKind<unknown> = SETTINGS[name].kind
    // An input may have line breaks, which a command must not.
    const value = kind.spell(kind.parse(text, name))
    if (isOfferedAs(name, 'flag')) flags[name] = [value]
    else pairs.push(`${name}=${value}`)
  }
  return {...flags, with: pairs}
}
