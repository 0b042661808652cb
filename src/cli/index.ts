#!/usr/bin/env node
import {convertJob} from '../fix/convert'
import {quickScanJob, scanJob} from '../git/snapshots/disk'
import {asFailure} from '../util/errors'
import {runEntryPoint} from '../util/threads'
import {VERSION} from '../util/version'
import {parseArguments, type ParsedArguments} from './arguments'
import {endProgress, print, printFailure, terminalOf} from './output'

runEntryPoint(__filename, () => main(process.argv.slice(2)), [quickScanJob, scanJob, convertJob])

export async function main(words: string[]): Promise<void> {
  try {
    process.exitCode = await carryOut(parseArguments(words))
  } catch (error) {
    printFailure(asFailure(error))
    process.exitCode = 2
  } finally {
    endProgress()
  }
}

async function carryOut(order: ParsedArguments): Promise<number> {
  if (order.wants === 'run') return order.command.run(order.operands, order.flags)
  const {columns} = terminalOf('stdout')
  await print(
    order.wants === 'version' ? `${VERSION}\n` : (await import('./help')).helpText(order.command, columns),
  )
  return 0
}
