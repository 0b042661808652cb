import {wrap} from '../report/terminal'
import {addTo} from '../util/collections'
import {COMMANDS, type Command} from './commands'
import type {Flag} from './flags'

type Row = [term: string, meaning: string]

const HELP: Row = ['-h, --help', 'print this help']
const EXAMPLES: Row[] = [
  ['eolint', 'check the files on disk'],
  ['eolint --base main', 'check what this branch changed'],
  ['eolint fix', 'apply the safe fixes'],
  ['eolint explain bin/deploy', 'find out why a script does not run'],
]

export function usageOf({name, operands}: Command): string {
  return [name, ...operands].join(' ')
}

export function spellingOf({name, value}: Flag): string {
  return value ? `${name} ${value}` : name
}

export function helpText(command: Command | undefined, columns: number = 80): string {
  return `${(command ? commandHelp(command, columns) : overview(columns)).join('\n\n')}\n`
}

function overview(columns: number): string[] {
  const commands = COMMANDS.map((command): Row => [usageOf(command), command.description])
  const parts = new Map<string, Row[]>([
    ['Options', [['--version', 'print the version'], HELP]],
    ['Commands', [...commands, ['help [command]', 'print the flags of a command']]],
    ['Examples', EXAMPLES],
  ])
  return [
    'Usage: eolint [command] [options] [path...]',
    'Finds and fixes wrong line endings, shebangs and executable bits.',
    ...sections(parts, columns),
    'Exit status: 0 passed, 1 found problems, 2 could not finish.',
  ]
}

function commandHelp({name, operands, description, flags}: Command, columns: number): string[] {
  const parts = new Map<string, Row[]>()
  for (const flag of flags) {
    if (!flag.isHidden) addTo(parts, flag.heading, [spellingOf(flag), flag.description])
  }
  addTo(parts, 'Options', HELP)
  const usage = ['Usage: eolint', name, '[options]', ...operands].join(' ')
  return [usage, description, ...sections(parts, columns)]
}

function sections(parts: Map<string, Row[]>, columns: number): string[] {
  const width = Math.max(...[...parts.values()].flat().map(([term]) => term.length)) + 4
  const line = ([term, meaning]: Row): string =>
    `  ${term}`.padEnd(width) + wrap({hasColour: false, columns}, meaning, width)
  return Array.from(parts, ([heading, rows]) => [`${heading}:`, ...rows.map(line)].join('\n'))
}
