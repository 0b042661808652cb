// The table of settings. The keys of .eolint.yml, its JSON Schema, the action's policy inputs, their flags and their
// words in a suggested command all come from it. CONTRIBUTING.md says how to add one.
import {
  BOOLEAN,
  GLOBS,
  matching,
  oneOf,
  PROGRAM_MAP,
  PROGRAMS,
  RULE_LEVELS,
  STRINGS,
  type SettingKind,
  type TextKind,
} from './setting-kinds'

/** `file` can differ from file to file, so an override can set it. `selection` says which files are checked. */
type KeyScope = 'file' | 'selection'

/** `key`, `input` and `flag` each hold the description that users see there. */
interface KeyOnly {
  scope: KeyScope
  kind: SettingKind<unknown>
  key: string
  input?: never
  flag?: never
}

interface KeyAndInput {
  scope: KeyScope
  kind: TextKind<unknown>
  key: string
  /** Makes it an input of the action, and `--with NAME=VALUE` on the command line. */
  input: string
  /** Also makes it `--NAME VALUE`. */
  flag?: string
}

/** An input that stands for an override, which gives the settings in `sets` to the files that it lists. */
interface OverrideInput {
  scope: 'override'
  kind: TextKind<string[]>
  sets: object
  key?: never
  input: string
  flag?: string
}

export type Setting = KeyOnly | KeyAndInput | OverrideInput

export const SETTINGS = {
  include: {
    scope: 'selection',
    kind: GLOBS,
    key: 'Globs of the files to check. Default: all.',
    input: 'Check only the files that match these globs, separated by commas or line breaks.',
  },
  exclude: {
    scope: 'selection',
    kind: GLOBS,
    key: 'Globs of the files to leave out.',
    input: 'Skip the files that match these globs, separated by commas or line breaks.',
  },
  extensions: {
    scope: 'selection',
    kind: STRINGS,
    key: "Check only these extensions, in any letter case. '' stands for no extension.",
    input:
      "Check only the files with these extensions, separated by commas or line breaks. `''` stands for no extension.",
  },
  eol: {
    scope: 'file',
    kind: oneOf(['lf', 'crlf', 'keep', 'ignore']),
    key: "The default line ending of text files. A file's type, or a specific pattern in .gitattributes or .editorconfig, wins over it. Default: lf.",
    input:
      'The default line ending: `lf`, `crlf`, `keep` or `ignore`. A pattern such as `*.md` in `.gitattributes` or `.editorconfig` wins over it, and so does a file type that needs one ending.',
    flag: 'the default line ending: lf, crlf, keep (any, but consistent) or ignore',
  },
  'final-newline': {
    scope: 'file',
    kind: BOOLEAN,
    key: 'Whether files must end with a newline. Default: false.',
  },
  'stray-cr': {
    scope: 'file',
    kind: oneOf(['report', 'delete', 'newline']),
    key: 'What to do with a CR in the middle of a line: report it, delete it or turn it into a newline. Default: report.',
  },
  shebang: {
    scope: 'file',
    kind: oneOf(['optional', 'required', 'forbidden']),
    key: 'Whether scripts must or must not have a shebang. Default: optional.',
  },
  interpreter: {
    scope: 'file',
    kind: matching(/^(#! ?)?[\w/][ -~]*$/, 'one line, such as /usr/bin/env bash'),
    key: 'The interpreter for shebangs that a fix adds. It is used for files in its language, and for files with no extension.',
  },
  'allowed-interpreters': {
    scope: 'file',
    kind: PROGRAMS,
    key: 'The only interpreters that a shebang may name. Default: any.',
    input: 'The only interpreters that a shebang may name, separated by commas or line breaks.',
  },
  'replace-interpreters': {
    scope: 'file',
    kind: PROGRAM_MAP,
    key: 'Interpreters to replace, each with its replacement.',
  },
  'shebang-style': {
    scope: 'file',
    kind: oneOf(['any', 'env', 'absolute']),
    key: 'Whether shebangs must use /usr/bin/env or an absolute path. /bin/sh is always accepted. Default: any.',
    input:
      '`env` requires shebangs like `#!/usr/bin/env bash`, `absolute` requires ones like `#!/bin/bash`, and `any` accepts both.',
  },
  'shebang-required': {
    scope: 'override',
    kind: GLOBS,
    sets: {shebang: 'required'},
    input: 'The files that must have a shebang, as globs separated by commas or line breaks.',
  },
  rules: {
    scope: 'file',
    kind: RULE_LEVELS,
    key: 'The level of each rule that you list: error, warning, notice or off.',
  },
} as const satisfies Record<string, Setting>

type Table = typeof SETTINGS

export type SettingName = keyof Table

/** The names of the rows that have this shape. */
export type NameWith<Shape> = {
  [Name in SettingName]: Table[Name] extends Shape ? Name : never
}[SettingName]

export type ValuesIn<Scope extends KeyScope> = {
  [Name in NameWith<{scope: Scope}>]?: Table[Name]['kind'] extends SettingKind<infer Value>
    ? Value
    : never
}

export const SETTING_NAMES = Object.keys(SETTINGS) as SettingName[]

export function hasScope<Scope extends Setting['scope']>(
  name: SettingName,
  scope: Scope,
): name is NameWith<{scope: Scope}> {
  return SETTINGS[name].scope === scope
}

/** Whether the setting is a key, an input or a flag. */
export function isOfferedAs<Form extends 'key' | 'input' | 'flag'>(
  name: SettingName,
  form: Form,
): name is NameWith<Record<Form, string>> {
  return form in SETTINGS[name]
}
