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
      "The default line ending of text files. A file's type, or a specific pattern in .gitattributes or .editorconfig, wins over it. Default: lf.",
    ),
    'final-newline': key(v.boolean(), 'Whether files must end with a newline. Default: false.'),
    'stray-cr': key(
      v.picklist(STRAY_CR_VALUES),
      'What to do with a CR in the middle of a line: report it, delete it or turn it into a newline. Default: report.',
    ),
    shebang: key(
      v.picklist(SHEBANG_VALUES),
      'Whether scripts must or must not have a shebang. Default: optional.',
    ),
    interpreter: key(
      v.pipe(v.string(), v.regex(/^(#! ?)?[\w/][ -~]*$/, 'one line, such as /usr/bin/env bash')),
      'The interpreter for shebangs that a fix adds. It is used for files in its language, and for files with no extension.',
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
      'Whether shebangs must use /usr/bin/env or an absolute path. /bin/sh is always accepted. Default: any.',
    ),
    rules: key(
      v.strictObject(levels),
      'The level of each rule that you list: error, warning, notice or off.',
    ),
  }
  return v.strictObject({
    include: key(globs, 'Globs of the files to check. Default: all.'),
    exclude: key(globs, 'Globs of the files to leave out.'),
    extensions: key(
      v.array(v.string()),
      "Check only these extensions, in any letter case. '' stands for no extension.",
    ),
    ...settings,
    overrides: key(
      v.array(v.strictObject({files: v.pipe(globs, v.minLength(1, 'at least one glob')), ...settings})),
      'Settings for only the files that match `files`. Each entry can set any key but include, exclude and extensions. The last entry that matches wins.',
    ),
  })
}
