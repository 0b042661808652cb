// The schema of .eolint.yml. It validates the file, and the JSON Schema and the docs are generated from it.
import {
  array,
  boolean,
  description,
  minLength,
  optional,
  picklist,
  pipe,
  record,
  regex,
  strictObject,
  string,
  type GenericSchema,
} from 'valibot'
import {listed} from '../../util/text'
import {GLOBS, type SchemaBuilders} from '../setting-kinds'
import {hasScope, isOfferedAs, SETTING_NAMES, SETTINGS} from '../setting-table'

// Named one by one, so that the bundle leaves out the rest of valibot.
const BUILDERS: SchemaBuilders = {
  array,
  boolean,
  minLength,
  optional,
  picklist,
  pipe,
  record,
  regex,
  strictObject,
  string,
}

type Keys = Record<string, GenericSchema>

export function configurationSchema(ruleIds: readonly string[]): GenericSchema {
  const selection: Keys = {}
  const settings: Keys = {}
  for (const name of SETTING_NAMES) {
    if (!isOfferedAs(name, 'key')) continue

    const {kind, key} = SETTINGS[name]
    const keys = hasScope(name, 'selection') ? selection : settings
    keys[name] = describedKey(kind.schema(BUILDERS, ruleIds), key)
  }

  const files = pipe(GLOBS.schema(BUILDERS, ruleIds), minLength(1, 'at least one glob'))
  const topLevelOnly = listed(Object.keys(selection), 'and')
  const overrides = describedKey(
    array(strictObject({files, ...settings})),
    `Settings for only the files that match \`files\`. Each entry can set any key but ${topLevelOnly}. The last entry that matches wins.`,
  )
  return strictObject({...selection, ...settings, overrides})
}

function describedKey(schema: GenericSchema, text: string): GenericSchema {
  return optional(pipe(schema, description(text)))
}
