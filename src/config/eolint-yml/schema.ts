// The one description of .eolint.yml. It validates the file, and the JSON Schema and the docs are made from it.
import * as v from 'valibot'
import {EOL_VALUES, LEVEL_VALUES, SHEBANG_STYLES, SHEBANG_VALUES, STRAY_CR_VALUES} from '../settings'

function key(schema: v.GenericSchema, description: string): v.GenericSchema {
  return v.optional(v.pipe(schema, v.description(description)))
}

export function configurationSchema(ruleIds: readonly string[]): v.GenericSchema {
  const globs = v.array(v.pipe(v.string(), v.minLength(1, 'a glob')))
  const name = v.pipe(v.string(), v.regex(/^[!-~]+$/, 'the name or path of one program'))
  const levels = Object.fromEntries(ruleIds.map(id => [id, v.optional(v.picklist(LEVEL_VALUES))]))

  const settings = {
    eol: key(
      v.picklist(EOL_VALUES),
      'The ending of files for which no named pattern and no kind decides. Default: lf.',
    ),
    'final-newline': key(v.boolean(), 'Whether the last line must have an ending. Default: false.'),
    'stray-cr': key(
      v.picklist(STRAY_CR_VALUES),
      'What a fix does with a CR that ends no line. Default: report, which keeps it.',
    ),
    shebang: key(
      v.picklist(SHEBANG_VALUES),
      'Whether scripts must or must not have a shebang. Default: optional.',
    ),
    interpreter: key(
      v.pipe(v.string(), v.regex(/^(#! ?)?[\w/][ -~]*$/, 'one line, such as /usr/bin/env bash')),
      'What an inserted shebang names, in files of its language and files with no extension.',
    ),
    'allowed-interpreters': key(
      v.array(name),
      'The only interpreters that a shebang may name. Default: any.',
    ),
    'replace-interpreters': key(
      v.record(v.string(), name),
      'Interpreters to replace, each with its replacement.',
    ),
    'shebang-style': key(
      v.picklist(SHEBANG_STYLES),
      'Whether shebangs go through env or name a path. /bin/sh suits every style. Default: any.',
    ),
    rules: key(v.strictObject(levels), 'A level for each rule named: error, warning, notice or off.'),
  }
  return v.strictObject({
    include: key(globs, 'Globs of the files to check. Default: all.'),
    exclude: key(globs, 'Globs of the files to leave out.'),
    extensions: key(
      v.array(v.string()),
      "Check only these extensions, in any letter case. '' is a name with none.",
    ),
    ...settings,
    overrides: key(
      v.array(v.strictObject({files: v.pipe(globs, v.minLength(1, 'at least one glob')), ...settings})),
      'Settings for the files that match `files`: any key but include, exclude and extensions. The last match wins.',
    ),
  })
}
