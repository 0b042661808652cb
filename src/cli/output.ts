// Writes to standard output and standard error.
import {paint, wrap, type Terminal} from '../report/terminal'
import {errorCode, systemFailure, type FailureInfo} from '../util/errors'
import type {Flags} from './flags'
import {endProgress} from './progress'

const BROKEN_PIPE = ['EPIPE', 'EOF', 'ERR_STREAM_DESTROYED']
const MAX_COLUMNS = 120

type StreamName = 'stdout' | 'stderr'

export function isTerminal(name: StreamName): boolean {
  return process[name].isTTY === true
}

export function terminalOf(name: StreamName): Terminal {
  return {hasColour: hasColour(name), columns: columnsOf(name)}
}

function hasColour(name: StreamName): boolean {
  const {NO_COLOR, FORCE_COLOR, TERM} = process.env
  if (NO_COLOR) return false
  if (FORCE_COLOR) return FORCE_COLOR !== '0'
  return isTerminal(name) && TERM !== 'dumb'
}

function columnsOf(name: StreamName): number | undefined {
  const requested = Number(process.env.EOLINT_COLUMNS)
  if (requested) return requested
  if (!isTerminal(name)) return undefined
  return Math.min(process[name].columns || 80, MAX_COLUMNS)
}

// Write errors reach `print` through its callback. Without a listener, Node would also throw them.
function quietStream(name: StreamName): NodeJS.WriteStream {
  const stream = process[name]
  if (stream.listenerCount('error') === 0) stream.on('error', () => undefined)
  return stream
}

/** Resolves once the bytes are written, so the caller may reuse its buffer. A closed pipe, as after `head`, is fine. */
export async function print(output: string | Buffer): Promise<void> {
  endProgress()
  try {
    // A stream that is a file throws at once, which rejects the promise too.
    await new Promise<void>((resolve, reject) => {
      quietStream('stdout').write(output, error => (error ? reject(error) : resolve()))
    })
  } catch (error) {
    const isBrokenPipe = BROKEN_PIPE.includes(errorCode(error) ?? '')
    if (!isBrokenPipe) throw systemFailure('write the output', error)
  }
}

/** Under `--output` the file gets the chosen format, and the terminal or the job's log still gets the text. */
export async function printReport(
  flags: Flags,
  render: (flags: Flags) => Promise<string>,
): Promise<void> {
  if (!flags.output) return print(await render(flags))

  await print(await render({...flags, output: undefined, format: 'text'}))
  const {writeOutput} = await import('./output-file')
  writeOutput(flags.output, await render(flags))
}

/** A report that goes to a file has no colours and is not wrapped. */
export function reportTerminal({output}: Flags): Terminal {
  return output ? {hasColour: false} : terminalOf('stdout')
}

export function printNote(text: string): void {
  endProgress()
  quietStream('stderr').write(`${text}\n`)
}

export function printFailure({problem, remedy}: FailureInfo): void {
  const terminal = terminalOf('stderr')
  const label = paint(terminal, 'error', 'error')
  const indent = 'error: '.length
  const firstLine = `${label}: ${wrap(terminal, problem, indent)}`
  const secondLine = ' '.repeat(indent) + wrap(terminal, remedy, indent)
  printNote(`${firstLine}\n${secondLine}`)
}

/** Prints each failure once, and returns the exit code if there were any. */
export function printFailures(failures: FailureInfo[] = []): 2 | undefined {
  const distinct = new Map(failures.map(failure => [failure.problem, failure]))
  for (const failure of distinct.values()) printFailure(failure)
  return failures.length > 0 ? 2 : undefined
}
