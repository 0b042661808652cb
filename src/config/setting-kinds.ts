// The kinds of value that a setting can have.
import type * as valibot from 'valibot'
import {choose, splitList} from '../util/choice'
import {Failure} from '../util/errors'
import {clipped, listed} from '../util/text'

export const LEVEL_VALUES = ['error', 'warning', 'notice', 'off'] as const

/** The parts of valibot that kinds use. They are passed in, since a run with no .eolint.yml must not load it. */
export type SchemaBuilders = Pick<
  typeof valibot,
  | 'array'
  | 'boolean'
  | 'minLength'
  | 'optional'
  | 'picklist'
  | 'pipe'
  | 'record'
  | 'regex'
  | 'strictObject'
  | 'string'
>

export interface SettingKind<Value> {
  /** Validates the value in .eolint.yml, and becomes its JSON Schema. */
  schema(v: SchemaBuilders, ruleIds: readonly string[]): valibot.GenericSchema<Value>
}

/** A kind that can be written as text, and so be an input or a flag. */
export interface TextKind<Value> extends SettingKind<Value> {
  /** Completes "It takes …". */
  expected: string
  /** `where` names the input or flag, for error messages. */
  parse(text: string, where: string): Value
  /** The text that `parse` reads as this value. */
  spell(value: Value): string
}

export function oneOf<const Name extends string>(names: readonly Name[]): TextKind<Name> {
  return {
    expected: listed(names, 'or'),
    schema: v => v.picklist(names),
    parse: (text, where) => choose(where, text, names),
    spell: name => name,
  }
}

export const BOOLEAN: TextKind<boolean> = {
  expected: 'true or false',
  schema: v => v.boolean(),
  parse: (text, where) => choose(where, text, ['true', 'false']) === 'true',
  spell: String,
}

export function matching(pattern: RegExp, expected: string): TextKind<string> {
  return {
    expected,
    schema: v => v.pipe(v.string(), v.regex(pattern, expected)),
    parse(text, where) {
      if (pattern.test(text)) return text
      throw new Failure(`${where} cannot be ${clipped(text)}`, `It takes ${expected}.`)
    },
    spell: text => text,
  }
}

const PROGRAM = matching(/^[!-~]+$/, 'the name or path of one program')

export const GLOBS = listOf(v => v.pipe(v.string(), v.minLength(1, 'a glob')))
export const STRINGS = listOf(v => v.string())
export const PROGRAMS = listOf(PROGRAM.schema)

export const PROGRAM_MAP: SettingKind<Record<string, string>> = {
  schema: (v, ruleIds) => v.record(v.string(), PROGRAM.schema(v, ruleIds)),
}

export const RULE_LEVELS: SettingKind<Partial<Record<string, (typeof LEVEL_VALUES)[number]>>> = {
  schema(v, ruleIds) {
    const level = v.optional(v.picklist(LEVEL_VALUES))
    return v.strictObject(Object.fromEntries(ruleIds.map(id => [id, level])))
  },
}

function listOf(itemSchema: SettingKind<string>['schema']): TextKind<string[]> {
  return {
    expected: 'a list, separated by commas',
    schema: (v, ruleIds) => v.array(itemSchema(v, ruleIds)),
    parse: splitList,
    spell: spellList,
  }
}

function spellList(items: string[]): string {
  // Empty text would leave the setting unset.
  if (items.length === 0) return ','
  return items.map(spellItem).join(',')
}

/** Quotes an item that would otherwise be lost or changed, such as an empty one. */
function spellItem(item: string): string {
  const [parsed] = splitList(item)
  return parsed === item ? item : `'${item}'`
}
