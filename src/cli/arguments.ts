// Parses the command line.
import {parseArgs, type ParseArgsConfig} from 'node:util'
import {choose, nearMiss} from '../util/choice'
import {Failure} from '../util/errors'
import {code, counted, listed, shorten, visible} from '../util/text'
import {commandNamed, COMMANDS, DEFAULT_COMMAND, SEE_HELP, type Command} from './commands'
import type {Flag, Flags} from './flags'
import {existsOnDisk} from './workspace'

export type ParsedArguments =
  | {action: 'version'}
  | {action: 'help'; command?: Command}
  | {action: 'run'; command: Command; operands: string[]; flags: Flags}

interface TypedFlag {
  /** With its dashes. */
  name: string
  value?: string
}

const GLOBAL_FLAGS = ['--help', '-h', '--version']

export function parseArguments(words: string[]): ParsedArguments {
  const [first, second] = words
  const named = commandNamed(first)
  const command = named ?? DEFAULT_COMMAND
  const {typedFlags, operands} = splitWords(named ? words.slice(1) : words, command)

  const names = typedFlags.map(flag => flag.name)
  if (names.includes('--version')) return {action: 'version'}
  if (first === 'help') return {action: 'help', command: commandNamed(second)}
  if (names.includes('--help') || names.includes('-h')) return {action: 'help', command: named}

  const flags = readFlags(typedFlags, command)
  refuseExtraOperands(operands, command)
  return {action: 'run', command, operands, flags}
}

function splitWords(
  words: string[],
  command: Command,
): {typedFlags: TypedFlag[]; operands: string[]} {
  const options: ParseArgsConfig['options'] = {}
  for (const flag of command.flags) {
    if (flag.value) options[flag.name.replace(/^-+/, '')] = {type: 'string'}
  }

  // Not strict, since Node's messages name neither the flag that was meant nor a remedy.
  const {tokens, positionals} = parseArgs({args: words, options, strict: false, tokens: true})
  const typedFlags: TypedFlag[] = []
  for (const token of tokens) {
    if (token.kind !== 'option') continue

    // Node reads `-hello.txt` as a run of short flags, of which `-h` would print the help and pass.
    const isShort = !token.rawName.startsWith('--')
    const name = isShort ? (words[token.index] ?? token.rawName) : token.rawName
    const {value, inlineValue} = token

    // In `--exclude $EMPTY --dry-run`, taking the next flag for the value would switch that flag off.
    if (value !== undefined && !inlineValue && isFlag(value, command)) {
      throw missingValue(name, value)
    }
    typedFlags.push({name, value})
  }
  return {typedFlags, operands: positionals}
}

function flagNamed(name: string, command: Command): Flag | undefined {
  return command.flags.find(flag => flag.name === name)
}

function isFlag(word: string, command: Command): boolean {
  const name = word.replace(/=.*/s, '')
  return GLOBAL_FLAGS.includes(word) || flagNamed(name, command) !== undefined
}

function readFlags(typedFlags: TypedFlag[], command: Command): Flags {
  const flags: Record<string, unknown> = {}
  for (const typed of typedFlags) {
    const flag = flagNamed(typed.name, command)
    if (!flag) throw unknownFlag(typed.name, command)

    const value = valueOf(flag, typed.value)
    const earlier = flags[flag.key]
    if (Array.isArray(earlier)) earlier.push(value)
    else flags[flag.key] = flag.isRepeatable ? [value] : value
  }
  return flags
}

function valueOf(flag: Flag, text: string | undefined): string | boolean {
  if (!flag.value) {
    if (text !== undefined) throw new Failure(`option '${flag.name}' takes no value`, SEE_HELP)
    return !flag.isNegation
  }

  if (text === undefined) throw missingValue(flag.name)
  return flag.choices ? choose(flag.name, text, flag.choices) : text
}

function missingValue(name: string, nextFlag?: string): Failure {
  const problem = `the value of ${name} is missing`
  if (!nextFlag) return new Failure(problem, 'Give one, or leave the flag out.')

  const joined = code(`${name}=${nextFlag}`)
  return new Failure(
    problem,
    `If it comes from a variable, check that it is set. If ${code(nextFlag)} is the value, write ${joined}.`,
  )
}

function unknownFlag(name: string, command: Command): Failure {
  const problem = `unknown option '${visible(shorten(name, 80))}'`
  if (existsOnDisk(name)) {
    return new Failure(
      problem,
      `If it is a path, write ${code(`./${name}`)}, or put \`--\` before it.`,
    )
  }

  const seeHelp = `See \`eolint help ${command.name}\`.`
  const otherCommands = COMMANDS.filter(other => flagNamed(name, other))
  if (otherCommands.length > 0) {
    const list = otherCommands.map(other => other.name).join(', ')
    return new Failure(`${problem} (It is only for ${list})`, seeHelp)
  }

  const known = [...command.flags.map(flag => flag.name), ...GLOBAL_FLAGS]
  const guess = nearMiss(name, known)
  if (guess) return new Failure(`${problem} (Did you mean ${guess}?)`, seeHelp)

  const documented = command.flags.filter(flag => !flag.isHidden)
  const choices = listed([...documented.map(flag => flag.name), '--help', '--version'], 'and')
  return new Failure(problem, `The choices are ${choices}. ${seeHelp}`)
}

function refuseExtraOperands(operands: string[], command: Command): void {
  const most = command.operands.length
  const takesAnyNumber = command.operands.some(operand => operand.includes('...'))
  if (takesAnyNumber || operands.length <= most) return

  throw new Failure(
    `too many arguments for '${command.name}', which takes ${counted(most, 'argument')}`,
    SEE_HELP,
  )
}
