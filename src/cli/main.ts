import {CommanderError} from 'commander'
import {asFailure} from '../base/errors'
import {endProgress, printFailure, watchStreams} from './output'
import {buildProgram} from './program'

export async function main(argv: string[]): Promise<void> {
  watchStreams()
  try {
    await buildProgram(status => (process.exitCode ??= status)).parseAsync(argv)
  } catch (error) {
    // Commander has printed its own message, or the help.
    if (!(error instanceof CommanderError)) printFailure(asFailure(error))
    process.exitCode = error instanceof CommanderError && error.exitCode === 0 ? 0 : 2
  } finally {
    endProgress()
  }
}
