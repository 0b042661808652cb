#!/usr/bin/env node
import {asFailure} from '../util/errors'
import {VERSION} from '../util/version'
import {parseArguments, type ParsedArguments} from './arguments'
import {cleanUp} from './clean-up'
import {print, printFailure, printNote, terminalOf} from './output'
import {endProgress} from './progress'

void main(process.argv.slice(2))

async function main(args: string[]): Promise<void> {
  try {
    process.exitCode = await run(parseArguments(args))
  } catch (error) {
    const failure = asFailure(error)
    printFailure(failure)
    for (const line of failure.trace) printNote(line)
    process.exitCode = 2
  } finally {
    endProgress()
    await cleanUp()
  }
}

async function run(parsed: ParsedArguments): Promise<number> {
  if (parsed.action === 'run') return parsed.command.run(parsed.operands, parsed.flags)
  if (parsed.action === 'version') {
    await print(`${VERSION}\n`)
    return 0
  }

  const {helpText} = await import('./help')
  await print(helpText(parsed.command, terminalOf('stdout').columns))
  return 0
}
