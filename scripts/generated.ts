// The files, and the parts of pages, that are made from the code. `npm run generate` writes them.
import {readdirSync, readFileSync} from 'node:fs'
import {sep} from 'node:path'
import {toJsonSchema} from '@valibot/to-json-schema'
import {parse, stringify} from 'yaml'
import {CALLER_LIMITS} from '../src/analyze/callers/limits'
import {FORMATS, SIGNED} from '../src/analyze/file-types/formats'
import {CHECKSUM_LIST, DETACHED, PROTECTED_PATHS} from '../src/analyze/file-types/protected'
import {SPECIAL_MODES} from '../src/analyze/file-types/special-modes'
import {COMMANDS} from '../src/cli/commands'
import {spellingOf, usageOf} from '../src/cli/help'
import {configurationSchema} from '../src/config/eolint-yml/schema'
import {POLICY_INPUTS} from '../src/config/overlay'
import {SETTINGS} from '../src/config/setting-table'
import {ADJUSTMENTS, EFFECTS} from '../src/lint/adjustments'
import {RULES} from '../src/lint/rules'
import {RULE_IDS} from '../src/lint/rules/ids'
import {overviewOf} from '../src/lint/rules/rule'
import {KIND_LABELS} from '../src/report/list'
import {formatSize, LIMITS} from '../src/util/limits'
import {capitalised, formatNumber} from '../src/util/text'
import {GUIDE_PARTS} from './guides'
import {ABOUT_OWNER, homeFiles, SCHEMA_URL, withHome} from './home'
import {knownTypes} from './known-types'
import {quotedSummary} from './pull-request'
import {screenshot} from './screenshot'

type Described = Record<string, {description: string; default?: string}>

function table(head: string[], rows: string[][]): string {
  const line = (cells: string[]): string =>
    `| ${cells.map(cell => cell.replaceAll('|', '\\|')).join(' | ')} |\n`
  return `${line(head)}|${'---|'.repeat(head.length)}\n${rows.map(line).join('')}`
}

function withParts(path: string, parts: Record<string, string>): [string, string] {
  const fill = (page: string, [name, text]: [string, string]): string => {
    const region = new RegExp(`(<!-- generated: ${name} -->\n)[^]*?(<!-- end -->)`)
    if (!region.test(page)) throw new Error(`${path} has no part named ${name}`)
    return page.replace(region, (_, start: string, end: string) => `${start}${text}${end}`)
  }
  return [path, Object.entries(parts).reduce(fill, readFileSync(path, 'utf8'))]
}

function ruleParts(): Record<string, string> {
  const rules = RULE_IDS.map(id => RULES.find(rule => rule.id === id)!)
  const flowed = (text: string): string => text.replace(/(?<!\n)\n(?!\n)/g, ' ')
  return {
    list: table(
      ['Rule', 'Default level', 'Summary'],
      rules.map(rule => [`[\`${rule.id}\`](#${rule.id})`, rule.level, overviewOf(rule)]),
    ),
    reference: rules
      .map(
        ({id, explanation, fixes}) => `## ${id}\n\n${flowed(explanation)}\n\n**Fix:** ${flowed(fixes)}\n\n`,
      )
      .join(''),
  }
}

function fileTypeParts(): Record<string, string> {
  return {
    formats: table(
      ['Type', 'Files', 'Line ending', 'Why'],
      [SIGNED, ...FORMATS].map(({kind, description, eol, reason, harm}) => [
        KIND_LABELS[kind] ?? kind,
        description,
        eol === 'ignore' ? 'Left alone' : eol.toUpperCase(),
        harm ? `Otherwise ${harm}` : capitalised(reason),
      ]),
    ),
    protected: table(
      ['Files', 'Why'],
      [...PROTECTED_PATHS, CHECKSUM_LIST, DETACHED].map(({description, reason}) => [
        description,
        capitalised(reason),
      ]),
    ),
    modes: table(
      ['Files', 'Why', 'Result'],
      SPECIAL_MODES.map(({description, reason, treatment}) => [
        description,
        capitalised(reason),
        treatment === 'exempt' ? 'Its mode is not reported' : 'Making it executable is unsafe',
      ]),
    ),
  }
}

function adjustmentTables(): string {
  const section = ([effect, text]: [string, string]): string => {
    const rows = ADJUSTMENTS.filter(row => row.effect === effect).map(({id, when, onlyFor}) => [
      `\`${id}\``,
      when,
      onlyFor?.join(', ') ?? 'all',
    ])
    return `## The finding ${text}\n\n${table(['Name', 'When', 'Applies to'], rows)}\n`
  }
  return Object.entries(EFFECTS).map(section).join('')
}

/** action.yml, with the policy inputs written between `shared-config` and `scope`. */
function actionFile(): string {
  const text = readFileSync('action.yml', 'utf8')
  const region = /^( {2}shared-config:\n(?: {4}.*\n)+)[^]*?(?=^ {2}scope:)/m
  if (!region.test(text)) throw new Error('action.yml must have the input shared-config, and after it scope')

  const inputs = Object.fromEntries(POLICY_INPUTS.map(name => [name, {description: SETTINGS[name].input}]))
  const lines = stringify(inputs, {lineWidth: 0, singleQuote: true}).replace(/^(?=.)/gm, '  ')
  return text.replace(region, (_, before: string) => before + lines)
}

function actionParts(action: string): Record<string, string> {
  const {inputs, outputs} = parse(action) as {
    inputs: Described
    outputs: Described
  }
  const inputRows = Object.entries(inputs).map(([name, input]) => [
    `\`${name}\``,
    input.default ? `\`${input.default}\`` : '',
    input.description,
  ])
  return {
    inputs: table(['Input', 'Default', 'Meaning'], inputRows),
    outputs: table(
      ['Output', 'Meaning'],
      Object.entries(outputs).map(([name, {description}]) => [`\`${name}\``, description]),
    ),
  }
}

function commandParts(): Record<string, string> {
  const flags = new Map<string, {description: string; users: string[]}>()
  for (const command of COMMANDS) {
    for (const flag of command.flags.filter(({isHidden}) => !isHidden)) {
      const name = spellingOf(flag)
      flags.set(name, flags.get(name) ?? {description: flag.description, users: []})
      flags.get(name)!.users.push(command.name)
    }
  }
  const usage = COMMANDS.map(command => [`\`eolint ${usageOf(command)}\``, command.description])
  return {
    commands: table(['Command', 'What it does'], usage),
    flags: table(
      ['Flag', 'Meaning', 'Commands'],
      Array.from(flags, ([name, {description, users}]) => [`\`${name}\``, description, users.join(', ')]),
    ),
  }
}

const LIMIT_ROWS = [
  ['`.gitattributes`, `.editorconfig`, `.hgeol`', formatSize(LIMITS.policyFileBytes)],
  ['`.eolint.yml`', formatSize(LIMITS.configurationBytes)],
  [
    'A pattern',
    `${formatNumber(LIMITS.patternLength)} characters, with braces ${LIMITS.patternNesting} deep`,
  ],
  [
    'A `re:` pattern, with its counted repeats written out',
    `${formatNumber(LIMITS.regularExpressionSteps)} characters`,
  ],
  ['YAML', `${LIMITS.yamlAliases} aliases, and brackets ${LIMITS.yamlNesting} deep`],
  ['A file in a fix commit or a patch', formatSize(LIMITS.fixInMemoryBytes)],
]

const CALLER_LIMIT_ROWS = [
  ['Files that may have calls, nearest first', formatNumber(CALLER_LIMITS.files)],
  [
    'Scripts that those files run',
    `${formatNumber(CALLER_LIMITS.files)}, and not the scripts that these run`,
  ],
  ['Scripts that may load a library, nearest first', formatNumber(CALLER_LIMITS.files)],
  ['Nesting in one file', `${CALLER_LIMITS.depth} levels`],
  ['The size of one file', formatSize(CALLER_LIMITS.bytes)],
  [
    'Reading one file',
    `${CALLER_LIMITS.milliseconds / 1000} seconds, or ${formatNumber(CALLER_LIMITS.steps)} steps`,
  ],
  ['Reading all of them', `${CALLER_LIMITS.total} times that`],
]

/** Each path with its whole content. Paths are relative to the project's root, which must be the current folder. */
export function generated(): [path: string, text: string][] {
  const names = readdirSync('docs', {recursive: true, encoding: 'utf8'}).filter(name => name.endsWith('.md'))
  const pages = ['README.md', ...names.map(name => `docs/${name.replaceAll(sep, '/')}`)]
  const texts = new Map([...pages.map(path => withParts(path, {})), ...fromCode()])
  return [...homeFiles(), ...Array.from(texts, ([path, text]): [string, string] => [path, withHome(text)])]
}

function fromCode(): [path: string, text: string][] {
  const schema = {
    $id: SCHEMA_URL,
    title: 'eolint configuration',
    ...toJsonSchema(configurationSchema(RULE_IDS)),
  }
  const keys = Object.entries(schema.properties as Described).map(([key, {description}]) => [
    `\`${key}\``,
    description,
  ])
  const action = actionFile()
  return [
    ['action.yml', action],
    ['eolint.schema.json', `${JSON.stringify(schema, undefined, 2)}\n`],
    ['src/analyze/file-types/known-types.ts', knownTypes()],
    ['docs/report.svg', screenshot()],
    ...Object.entries(GUIDE_PARTS).map(([path, parts]) => withParts(path, parts)),
    withParts('README.md', {owner: ABOUT_OWNER, summary: quotedSummary()}),
    withParts('docs/reference/action.md', actionParts(action)),
    withParts('docs/reference/callers.md', {limits: table(['What', 'Limit'], CALLER_LIMIT_ROWS)}),
    withParts('docs/reference/command-line.md', commandParts()),
    withParts('docs/reference/configuration.md', {
      keys: table(['Key', 'Meaning'], keys),
      limits: table(['What', 'Limit'], LIMIT_ROWS),
    }),
    withParts('docs/reference/exceptions.md', {adjustments: adjustmentTables()}),
    withParts('docs/reference/file-types.md', fileTypeParts()),
    withParts('docs/reference/rules.md', ruleParts()),
  ]
}
