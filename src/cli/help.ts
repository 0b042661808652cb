import {wrap} from '../report/terminal'
import {addTo} from '../util/collections'
import {COMMANDS, type Command} from './commands'
import type {Flag} from './flags'

interface HelpRow {
  term: string
  meaning: string
}

/** The rows under each heading. */
type Sections = Map<string, HelpRow[]>

const HELP_FLAG = {term: '-h, --help', meaning: 'print this help'}
const VERSION_FLAG = {term: '--version', meaning: 'print the version'}
const HELP_COMMAND = {term: 'help [command]', meaning: 'print the flags of a command'}
const EXAMPLES = [
  {term: 'eolint', meaning: 'check the files on disk'},
  {term: 'eolint --base main', meaning: 'check what this branch changed'},
  {term: 'eolint fix', meaning: 'apply the safe fixes'},
  {term: 'eolint explain bin/deploy', meaning: 'find out why a script does not run'},
]

export function usageOf({name, operands}: Command): string {
  return [name, ...operands].join(' ')
}

export function spellingOf({name, value}: Flag): string {
  return value ? `${name} ${value}` : name
}

export function helpText(command: Command | undefined, columns: number = 80): string {
  const paragraphs = command ? commandHelp(command, columns) : overview(columns)
  return `${paragraphs.join('\n\n')}\n`
}

function overview(columns: number): string[] {
  const commands = COMMANDS.map(command => ({term: usageOf(command), meaning: command.description}))
  const sections: Sections = new Map([
    ['Options', [VERSION_FLAG, HELP_FLAG]],
    ['Commands', [...commands, HELP_COMMAND]],
    ['Examples', EXAMPLES],
  ])
  return [
    'Usage: eolint [command] [options] [path...]',
    'Finds and fixes wrong line endings, shebangs and executable bits.',
    ...layOut(sections, columns),
    'Exit status: 0 passed, 1 found problems, 2 could not finish.',
  ]
}

function commandHelp({name, operands, description, flags}: Command, columns: number): string[] {
  const sections: Sections = new Map()
  for (const flag of flags) {
    if (flag.isHidden) continue
    addTo(sections, flag.heading, {term: spellingOf(flag), meaning: flag.description})
  }
  addTo(sections, 'Options', HELP_FLAG)

  const usage = ['Usage: eolint', name, '[options]', ...operands].join(' ')
  return [usage, description, ...layOut(sections, columns)]
}

function layOut(sections: Sections, columns: number): string[] {
  const allRows = [...sections.values()].flat()
  const longestTerm = Math.max(...allRows.map(row => row.term.length))
  const indent = longestTerm + 4
  const terminal = {hasColour: false, columns}

  const paragraphs: string[] = []
  for (const [heading, rows] of sections) {
    const lines = [`${heading}:`]
    for (const {term, meaning} of rows) {
      lines.push(`  ${term}`.padEnd(indent) + wrap(terminal, meaning, indent))
    }
    paragraphs.push(lines.join('\n'))
  }
  return paragraphs
}
