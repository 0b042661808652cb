// Parses the command line. A library for this took a seventh of a hook's run, and Node's `parseArgs` reads a path such
// as `-12` as two flags.
import {choose, nearest} from '../util/choice'
import {Failure} from '../util/errors'
import {code, counted, shorten, visible} from '../util/text'
import {commandNamed, COMMANDS, type Command} from './commands'
import type {Flag, Flags} from './flags'
import {existsOnDisk} from './workspace'

export type ParsedArguments =
  | {action: 'version'}
  | {action: 'help'; command?: Command}
  | {action: 'run'; command: Command; operands: string[]; flags: Flags}

const SEE_HELP = 'See `eolint --help`.'
const GLOBAL_FLAGS = ['--help', '-h', '--version']
const NEGATIVE_NUMBER = /^-\d*\.?\d+(e[+-]?\d+)?$/

export function parseArguments(words: string[]): ParsedArguments {
  // Launchers such as pnpm pass on the `--` that separates their own arguments from ours.
  const [first, second = ''] = words
  if (first === '--' && (commandNamed(second) || second === 'help') && !existsOnDisk(second)) {
    return parseArguments(words.slice(1))
  }

  const named = commandNamed(first)
  const command = named ?? COMMANDS[0]!
  const {given, operands} = splitWords(words.slice(named ? 1 : 0), command)
  const has = (wanted: string): boolean => given.some(({name}) => name === wanted)
  if (has('--version')) return {action: 'version'}
  if (first === 'help') return {action: 'help', command: commandNamed(second)}
  if (has('--help') || has('-h')) return {action: 'help', command: named}

  const flags: Record<string, unknown> = {}
  for (const {name: typed, value} of given) {
    const flag = command.flags.find(({name}) => name === typed)
    if (!flag) throw unknownFlag(typed, command)
    const {key} = flag
    flags[key] = flag.isRepeatable
      ? [flags[key] ?? [], valueOf(flag, value)].flat()
      : valueOf(flag, value)
  }
  countOperands(operands, command)
  return {action: 'run', command, operands, flags}
}

type Given = {name: string; value?: string}

function splitWords(words: string[], {flags}: Command): {given: Given[]; operands: string[]} {
  const [given, operands]: [Given[], string[]] = [[], []]
  const flagIn = (word: string): Flag | undefined =>
    flags.find(({name}) => name === word.split('=', 1)[0])
  for (let at = 0; at < words.length; at++) {
    const [word, next] = [words[at]!, words[at + 1]]
    const equals = word.indexOf('=')
    if (word === '--') return {given, operands: operands.concat(words.slice(at + 1))}
    if (!/^-./s.test(word) || NEGATIVE_NUMBER.test(word)) operands.push(word)
    else if (equals > 0) given.push({name: word.slice(0, equals), value: word.slice(equals + 1)})
    else if (!flagIn(word)?.value || next === undefined) given.push({name: word})
    // In `--exclude $EMPTY --dry-run`, taking the next flag for the value would switch that flag off.
    else if (flagIn(next) || GLOBAL_FLAGS.includes(next)) throw missingValue(word, next)
    else given.push({name: word, value: words[++at]})
  }
  return {given, operands}
}

function missingValue(name: string, next?: string): Failure {
  const remedy = next
    ? `If it comes from a variable, check that it is set. If ${code(next)} is the value, write ${code(`${name}=${next}`)}.`
    : 'Give one, or leave the flag out.'
  return new Failure(`the value of ${name} is missing`, remedy)
}

function valueOf({name, value, choices}: Flag, given: string | undefined): string | boolean {
  if (!value && given !== undefined) throw new Failure(`option '${name}' takes no value`, SEE_HELP)
  if (!value) return !name.startsWith('--no-')
  if (given === undefined) throw missingValue(name)
  return choices ? choose(name, given, choices) : given
}

function unknownFlag(typed: string, {name: own, flags}: Command): Failure {
  const takers = COMMANDS.filter(other => other.flags.some(({name}) => name === typed)).map(
    ({name}) => name,
  )
  const known = [...flags.map(({name}) => name), ...GLOBAL_FLAGS]
  const hint = takers[0]
    ? `It is only for ${takers.join(', ')}`
    : `Did you mean ${nearest(typed, known)}?`
  return new Failure(
    `unknown option '${visible(shorten(typed, 80))}' (${hint})`,
    `See \`eolint help ${own}\`.`,
  )
}

function countOperands(given: string[], {name, operands}: Command): void {
  const missing = operands[given.length]
  if (missing?.startsWith('<')) {
    throw new Failure(`missing required argument '${missing.slice(1, -1)}'`, SEE_HELP)
  }
  const tooMany = `too many arguments for '${name}', which takes ${counted(operands.length, 'argument')}`
  if (given.length > operands.length && !operands.at(-1)?.includes('...')) {
    throw new Failure(tooMany, SEE_HELP)
  }
}
