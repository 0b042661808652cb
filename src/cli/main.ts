import {asFailure} from '../util/errors'
import {VERSION} from '../util/version'
import {readArguments, type Order} from './arguments'
import {endProgress, print, printFailure, terminalOf} from './output'

export async function main(words: string[]): Promise<void> {
  try {
    process.exitCode = await carryOut(readArguments(words))
  } catch (error) {
    printFailure(asFailure(error))
    process.exitCode = 2
  } finally {
    endProgress()
  }
}

async function carryOut(order: Order): Promise<number> {
  if (order.wants === 'run') return order.command.run(order.operands, order.flags)
  const {columns} = terminalOf('stdout')
  await print(
    order.wants === 'version' ? `${VERSION}\n` : (await import('./help')).helpText(order.command, columns),
  )
  return 0
}
