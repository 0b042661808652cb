// Reads .eolint.yml.
import * as v from 'valibot'
import {suggestion} from '../../util/choice'
import {Failure} from '../../util/errors'
import {LIMITS} from '../../util/limits'
import {clipped, code} from '../../util/text'
import {compileGlobList} from '../glob/parse'
import {checkPolicySize, originOf, type PolicyFile} from '../policy-file'
import {
  EOL_VALUES,
  LEVEL_VALUES,
  SHEBANG_STYLES,
  SHEBANG_VALUES,
  STRAY_CR_VALUES,
  type Configuration,
  type Layer,
  type Selection,
  type Settings,
} from '../settings'
import {readYaml, type KeyPath, type YamlFile} from './yaml'

function key(schema: v.GenericSchema, description: string): v.GenericSchema {
  return v.optional(v.pipe(schema, v.description(description)))
}

/** It validates the file, and the JSON Schema and the docs are generated from it. */
export function configurationSchema(ruleIds: readonly string[]): v.GenericSchema {
  const globs = v.array(v.pipe(v.string(), v.minLength(1, 'a glob')))
  const name = v.pipe(v.string(), v.regex(/^[!-~]+$/, 'the name or path of one program'))
  const [names, replacements] = [v.array(name), v.record(v.string(), name)]
  const level = v.optional(v.picklist(LEVEL_VALUES))
  const levels = v.strictObject(Object.fromEntries(ruleIds.map(id => [id, level])))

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
      names,
      'The only interpreters that a shebang may name. Default: any.',
    ),
    'replace-interpreters': key(
      replacements,
      'Interpreters to replace, each with its replacement.',
    ),
    'shebang-style': key(
      v.picklist(SHEBANG_STYLES),
      'Whether shebangs must use /usr/bin/env or an absolute path. /bin/sh is always accepted. Default: any.',
    ),
    rules: key(levels, 'The level of each rule that you list: error, warning, notice or off.'),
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
      v.array(
        v.strictObject({files: v.pipe(globs, v.minLength(1, 'at least one glob')), ...settings}),
      ),
      'Settings for only the files that match `files`. Each entry can set any key but include, exclude and extensions. The last entry that matches wins.',
    ),
  })
}

type Written = Settings & Selection & {overrides?: (Settings & {files: string[]})[]}

/** The parts of a valibot schema that guide `normalise`. */
interface Shape {
  type: string
  wrapped?: Shape
  item?: Shape
  entries?: Record<string, Shape>
  options?: string[]
}

const EXPECTED: Record<string, string> = {
  array: 'a list',
  boolean: 'true or false',
  record: 'a map',
  strict_object: 'a map of keys and values',
  string: 'text',
}

export function readConfiguration(file: PolicyFile, ruleIds: readonly string[]): Configuration {
  checkPolicySize(file.path, file.bytes.length, LIMITS.configurationBytes)
  const yaml = readYaml(file)
  const where = (path: KeyPath): string => `${file.path}:${yaml.lineOf(path)}`
  const schema = configurationSchema(ruleIds)
  const result = v.safeParse(schema, normalise(yaml.data || {}, schema))
  if (!result.success) {
    // A misspelt key is also a missing one, and the misspelling is the cause.
    const issue = result.issues.find(({expected}) => expected === 'never') ?? result.issues[0]
    throw failureOf(issue, schema, where)
  }

  const {include, exclude, extensions, overrides = [], ...settings} = result.output as Written
  // Compiled here only so that an error names the line.
  for (const [key, globs = []] of Object.entries({include, exclude})) {
    compileGlobList(globs, where([key]))
  }
  return {
    ...layerOf(settings, [], file, yaml),
    selection: {include, exclude, extensions},
    overrides: overrides.map(({files, ...own}, index) => ({
      ...layerOf(own, ['overrides', index], file, yaml),
      matches: compileGlobList(files, where(['overrides', index, 'files'])),
    })),
  }
}

/** Accepts what people type: any letter case, a single item in place of a list, or a key with no value. */
function normalise(value: unknown, shape: Shape | undefined): unknown {
  if (shape?.wrapped) return normalise(value, shape.wrapped)
  if (shape?.type === 'array' && typeof value === 'string') return [value]
  if (shape?.type === 'array' && Array.isArray(value)) {
    return value.map(item => normalise(item, shape.item))
  }
  if (shape?.type === 'picklist' && typeof value === 'string') return value.toLowerCase()
  if (shape?.type === 'boolean' && typeof value === 'string') {
    return /^(true|yes|on|false|no|off)$/i.test(value) ? /^(true|yes|on)$/i.test(value) : value
  }
  if (!shape?.entries || typeof value !== 'object' || !value) return value
  if (Array.isArray(value)) return 'a list'
  return Object.fromEntries(
    Object.entries(value).flatMap(([written, item]) => {
      const key = written.toLowerCase()
      const known = Object.hasOwn(shape.entries!, key) ? shape.entries![key] : undefined
      const isLeftEmpty = known && (item === '' || item === null) && !known.wrapped?.options
      return isLeftEmpty ? [] : [[known ? key : `${written}\0`, normalise(item, known)]]
    }),
  )
}

function failureOf(
  issue: v.BaseIssue<unknown>,
  schema: Shape,
  where: (path: KeyPath) => string,
): Failure {
  // The NUL that `normalise` adds keeps an unknown key such as `constructor` from passing for a known one.
  const path = (issue.path ?? []).map(({key}) =>
    typeof key === 'number' ? key : String(key).replace(/\0$/, ''),
  )
  const shapeAt = (steps: KeyPath): Shape | undefined =>
    steps.reduce<Shape | undefined>((shape, step) => {
      const next = shape?.item ?? shape?.entries?.[step]
      return next?.wrapped ?? next
    }, schema)
  const key = String(path.findLast(step => typeof step === 'string') ?? 'the file')
  const fail = (problem: string, remedy: string): Failure =>
    new Failure(`${where(path)}: ${problem}`, remedy)

  if (issue.expected === 'never') {
    const names = Object.keys(shapeAt(path.slice(0, -1))?.entries ?? {})
    const what = path.at(-2) === 'rules' ? 'rule' : 'key'
    return fail(`unknown ${what} ${clipped(key)}`, suggestion(key, names))
  }
  if (issue.input === undefined) {
    return fail(`this override has no ${code(key)}`, 'List the globs that it applies to.')
  }
  const options = shapeAt(path)?.options
  const typed = typeof issue.input === 'string' ? issue.input : ''
  const problem = `${code(key)} ${typed ? `cannot be ${clipped(typed)}` : 'has a wrong value'}`
  if (options) return fail(problem, suggestion(typed, options))
  return fail(problem, `It takes ${EXPECTED[issue.type] ?? issue.message}.`)
}

function layerOf(settings: Settings, path: KeyPath, file: PolicyFile, yaml: YamlFile): Layer {
  const origins: Layer['origins'] = {}
  for (const [key, value] of Object.entries(settings) as [keyof Settings, unknown][]) {
    const text = `${key}: ${typeof value === 'string' ? value : JSON.stringify(value).replaceAll('"', '')}`
    origins[key] = originOf(file.path, yaml.lineOf([...path, key]), text)
  }
  // Rule levels from several layers add up, so each needs its own line.
  for (const [rule, level] of Object.entries(settings.rules ?? {})) {
    const line = yaml.lineOf([...path, 'rules', rule])
    origins[`rules.${rule}`] = originOf(file.path, line, `rules: {${rule}: ${level}}`)
  }
  const replacements = settings['replace-interpreters'] ?? {}
  const chained = Object.values(replacements).find(
    name => Object.hasOwn(replacements, name.replace(/.*\//, '')) && !name.includes('/'),
  )
  if (chained !== undefined) {
    throw new Failure(
      `${file.path}:${origins['replace-interpreters']!.line}: ${code(chained)} is both a replacement and replaced, so one fix would lead to another`,
      'Map each interpreter straight to the one that it should end up as.',
    )
  }
  return {settings, origins}
}
