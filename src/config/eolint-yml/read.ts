// Reads .eolint.yml.
import {safeParse, type BaseIssue} from 'valibot'
import {suggestion} from '../../util/choice'
import {Failure} from '../../util/errors'
import {LIMITS} from '../../util/limits'
import {clipped, code} from '../../util/text'
import {compileGlobList} from '../glob/parse'
import {checkPolicySize, originOf, type PolicyFile} from '../policy-file'
import {GLOBS} from '../setting-kinds'
import {hasScope, SETTING_NAMES, SETTINGS} from '../setting-table'
import type {Configuration, Layer, Override, Selection, Settings} from '../settings'
import {configurationSchema} from './schema'
import {readYaml, type KeyPath, type YamlFile} from './yaml'

type WrittenOverride = Settings & {files: string[]}
type Written = Settings & Selection & {overrides?: WrittenOverride[]}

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

/** Ends an unknown key, so that one such as `constructor` cannot pass for a known one. */
const UNKNOWN_KEY_MARK = '\0'

export function readConfiguration(file: PolicyFile, ruleIds: readonly string[]): Configuration {
  checkPolicySize(file.path, file.bytes.length, LIMITS.configurationBytes)
  const yaml = readYaml(file)
  const schema = configurationSchema(ruleIds)
  const result = safeParse(schema, normalise(yaml.data || {}, schema))
  if (!result.success) {
    // A misspelt key is also a missing one, and the misspelling is the cause.
    const issue = result.issues.find(isUnknownKey) ?? result.issues[0]
    throw failureOf(issue, schema, yaml)
  }

  const written = result.output as Written
  const selection = selectionOf(written, yaml)
  const layer = layerOf(written, [], yaml)
  const overrides = (written.overrides ?? []).map((override, index) =>
    overrideOf(override, ['overrides', index], yaml),
  )
  return {...layer, selection, overrides}
}

/** As `file:line`. */
function placeOf(path: KeyPath, yaml: YamlFile): string {
  return `${yaml.path}:${yaml.lineOf(path)}`
}

function selectionOf(written: Selection, yaml: YamlFile): Selection {
  const selection: Selection = {}
  for (const name of SETTING_NAMES) {
    if (!hasScope(name, 'selection')) continue

    const value = written[name]
    if (value === undefined) continue

    // Compiled here only so that an error names the line.
    if (SETTINGS[name].kind === GLOBS) compileGlobList(value, placeOf([name], yaml))
    selection[name] = value
  }
  return selection
}

function overrideOf(written: WrittenOverride, path: KeyPath, yaml: YamlFile): Override {
  return {
    ...layerOf(written, path, yaml),
    matches: compileGlobList(written.files, placeOf([...path, 'files'], yaml)),
  }
}

function layerOf(written: Settings, path: KeyPath, yaml: YamlFile): Layer {
  const {settings, origins}: Layer = {settings: {}, origins: {}}
  for (const name of SETTING_NAMES) {
    if (!hasScope(name, 'file')) continue

    const value = written[name]
    if (value === undefined) continue

    const text = typeof value === 'string' ? value : JSON.stringify(value).replaceAll('"', '')
    Object.assign(settings, {[name]: value})
    origins[name] = originOf(yaml.path, yaml.lineOf([...path, name]), `${name}: ${text}`)
  }

  // Rule levels from several layers add up, so each needs its own line.
  for (const [rule, level] of Object.entries(settings.rules ?? {})) {
    const line = yaml.lineOf([...path, 'rules', rule])
    origins[`rules.${rule}`] = originOf(yaml.path, line, `rules: {${rule}: ${level}}`)
  }

  refuseChainedReplacements(settings, path, yaml)
  return {settings, origins}
}

function refuseChainedReplacements(settings: Settings, path: KeyPath, yaml: YamlFile): void {
  const replacements = settings['replace-interpreters'] ?? {}
  for (const name of Object.values(replacements)) {
    if (name.includes('/') || !Object.hasOwn(replacements, name)) continue

    const place = placeOf([...path, 'replace-interpreters'], yaml)
    throw new Failure(
      `${place}: ${code(name)} is both a replacement and replaced, so one fix would lead to another`,
      'Map each interpreter straight to the one that it should end up as.',
    )
  }
}

/** Accepts what people type: any letter case, a single item in place of a list, or a key with no value. */
function normalise(value: unknown, shape: Shape | undefined): unknown {
  if (!shape) return value
  if (shape.wrapped) return normalise(value, shape.wrapped)
  if (typeof value === 'string') return normaliseText(value, shape)

  if (Array.isArray(value)) {
    if (shape.type === 'array') return value.map(item => normalise(item, shape.item))
    // Valibot would take a list for a map whose keys are numbers.
    return shape.entries ? 'a list' : value
  }

  const isMap = typeof value === 'object' && value !== null
  if (isMap && shape.entries) return normaliseMap(value, shape.entries)
  return value
}

function normaliseText(text: string, {type}: Shape): unknown {
  if (type === 'array') return [text]
  if (type === 'picklist') return text.toLowerCase()
  if (type === 'boolean' && /^(true|yes|on)$/i.test(text)) return true
  if (type === 'boolean' && /^(false|no|off)$/i.test(text)) return false
  return text
}

function normaliseMap(map: object, shapes: Record<string, Shape>): Record<string, unknown> {
  const normalised: Record<string, unknown> = {}
  for (const [typedKey, value] of Object.entries(map)) {
    const key = typedKey.toLowerCase()
    if (!Object.hasOwn(shapes, key)) {
      normalised[typedKey + UNKNOWN_KEY_MARK] = value
      continue
    }

    const shape = shapes[key]
    const isEmpty = value === '' || value === null
    const isChoice = shape?.wrapped?.options !== undefined
    if (!isEmpty || isChoice) normalised[key] = normalise(value, shape)
  }
  return normalised
}

function isUnknownKey(issue: BaseIssue<unknown>): boolean {
  return issue.expected === 'never'
}

function failureOf(issue: BaseIssue<unknown>, schema: Shape, yaml: YamlFile): Failure {
  const path = keyPathOf(issue)
  const place = placeOf(path, yaml)
  const key = path.findLast(step => typeof step === 'string') ?? 'the file'

  if (isUnknownKey(issue)) {
    const parent = shapeAt(path.slice(0, -1), schema)
    const names = Object.keys(parent?.entries ?? {})
    const noun = path.at(-2) === 'rules' ? 'rule' : 'key'
    return new Failure(`${place}: unknown ${noun} ${clipped(key)}`, suggestion(key, names))
  }
  if (issue.input === undefined) {
    return new Failure(
      `${place}: this override has no ${code(key)}`,
      'List the globs that it applies to.',
    )
  }

  const typed = typeof issue.input === 'string' ? issue.input : ''
  const complaint = typed ? `cannot be ${clipped(typed)}` : 'has a wrong value'
  const problem = `${place}: ${code(key)} ${complaint}`
  const choices = shapeAt(path, schema)?.options
  if (choices) return new Failure(problem, suggestion(typed, choices))
  return new Failure(problem, `It takes ${EXPECTED[issue.type] ?? issue.message}.`)
}

function keyPathOf(issue: BaseIssue<unknown>): KeyPath {
  const path: KeyPath = []
  for (const {key} of issue.path ?? []) {
    if (typeof key === 'number') {
      path.push(key)
      continue
    }
    const name = String(key)
    path.push(name.endsWith(UNKNOWN_KEY_MARK) ? name.slice(0, -1) : name)
  }
  return path
}

function shapeAt(path: KeyPath, schema: Shape): Shape | undefined {
  let shape: Shape | undefined = schema
  for (const step of path) {
    const next: Shape | undefined = shape?.item ?? shape?.entries?.[step]
    shape = next?.wrapped ?? next
  }
  return shape
}
