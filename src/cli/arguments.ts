// Reads a command line. Node's own parser splits it: a library for this took a seventh of a hook's whole run.
import {parseArgs} from 'node:util'
import {choose, nearest} from '../util/choice'
import {Failure} from '../util/errors'
import {counted, shorten, visible} from '../util/text'
import {commandNamed, COMMANDS, type Command} from './commands'
import type {Flag, Flags} from './flags'

export type ParsedArguments =
  | {action: 'version'}
  | {action: 'help'; command?: Command}
  | {action: 'run'; command: Command; operands: string[]; flags: Flags}

const SEE_HELP = 'See `eolint --help`.'

export function parseArguments(words: string[]): ParsedArguments {
  const named = commandNamed(words[0])
  const command = named ?? COMMANDS[0]!
  const valued = command.flags.filter(({value}) => value)
  const {tokens, positionals: operands} = parseArgs({
    args: words.slice(named ? 1 : 0),
    options: Object.fromEntries(valued.map(({name}) => [name.slice(2), {type: 'string'}])),
    strict: false,
    tokens: true,
  })
  const given = tokens.filter(token => token.kind === 'option')
  const has = (name: string): boolean => given.some(({rawName}) => rawName === name)
  if (has('--version')) return {action: 'version'}
  if (words[0] === 'help') return {action: 'help', command: commandNamed(words[1])}
  if (has('--help') || has('-h')) return {action: 'help', command: named}

  const flags: Record<string, unknown> = {}
  for (const {rawName, value} of given) {
    const flag = command.flags.find(({name}) => name === rawName)
    if (!flag) throw unknownFlag(rawName, command)
    const key = rawName.replace(/^--?(no-)?/, '').replace(/-(.)/, (_, letter: string) => letter.toUpperCase())
    flags[key] = flag.isRepeatable ? [flags[key] ?? [], valueOf(flag, value)].flat() : valueOf(flag, value)
  }
  countOperands(operands, command)
  return {action: 'run', command, operands, flags}
}

function valueOf({name, value, choices}: Flag, given: string | undefined): string | boolean {
  if (!value && given !== undefined) throw new Failure(`option '${name}' takes no value`, SEE_HELP)
  if (!value) return !name.startsWith('--no-')
  if (given === undefined) throw new Failure(`option '${name} ${value}' argument missing`, SEE_HELP)
  return choices ? choose(name, given, choices) : given
}

function unknownFlag(typed: string, {name: own, flags}: Command): Failure {
  const takers = COMMANDS.filter(other => other.flags.some(({name}) => name === typed)).map(({name}) => name)
  const hint =
    takers.length > 0
      ? `It is for ${takers.join(', ')}`
      : `Did you mean ${nearest(typed, [...flags.map(({name}) => name), '--help', '--version'])}?`
  return new Failure(
    `unknown option '${visible(shorten(typed, 80))}' (${hint})`,
    `See \`eolint help ${own}\`.`,
  )
}

function countOperands(given: string[], {name, operands}: Command): void {
  const missing = operands[given.length]
  if (missing?.startsWith('<'))
    throw new Failure(`missing required argument '${missing.slice(1, -1)}'`, SEE_HELP)
  if (given.length > operands.length && !operands.at(-1)?.includes('...'))
    throw new Failure(
      `too many arguments for '${name}', which takes ${counted(operands.length, 'argument')}`,
      SEE_HELP,
    )
}
