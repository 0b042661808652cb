// The command line's two streams.
import {asFailure, errorCode, systemFailure, type Trouble} from '../base/errors'
import {formatNumber} from '../base/text'
import type {Progress} from '../base/lanes'
import {paint, wrap, type Terminal} from '../report/terminal'
import type {Flags} from './flags'

const WIDEST = 120
const PROGRESS_AFTER_MS = 1000
const PROGRESS_EVERY_MS = 100

export function terminalOf(stream: NodeJS.WriteStream): Terminal {
  const {NO_COLOR, FORCE_COLOR, TERM, EOLINT_COLUMNS} = process.env
  const isForced = Boolean(FORCE_COLOR) && FORCE_COLOR !== '0'
  return {
    hasColour: !NO_COLOR && (isForced || (stream.isTTY && TERM !== 'dumb' && FORCE_COLOR !== '0')),
    columns: Number(EOLINT_COLUMNS) || (stream.isTTY ? Math.min(stream.columns || 80, WIDEST) : undefined),
  }
}

/** A reader that has gone, as `head` does, is no error; a report that cannot be written is. */
export function watchStreams(): void {
  process.stdout.on('error', error => {
    if (['EPIPE', 'EOF', 'ERR_STREAM_DESTROYED'].includes(errorCode(error) ?? '')) return
    printFailure(asFailure(systemFailure('write the output', error)))
    process.exit(2)
  })
}

/** Resolves once the bytes have been handed over, so the caller may reuse them. */
export function print(output: string | Buffer): Promise<void> {
  endProgress()
  return new Promise(resolve => process.stdout.write(output, () => resolve()))
}

/** Under `--output` the file gets the chosen format, and the terminal or the job's log still gets the text. */
export async function printReport(flags: Flags, render: (flags: Flags) => Promise<string>): Promise<void> {
  const {output} = flags
  await print(await render(output ? {...flags, output: undefined, format: 'text'} : flags))
  if (output) (await import('./output-file')).writeOutput(output, await render(flags))
}

/** What the report is written for. */
export function reportTerminal({output}: Flags): Terminal {
  return output ? {hasColour: false} : terminalOf(process.stdout)
}

export function printNote(text: string): void {
  endProgress()
  if (process.stderr.listenerCount('error') === 0) process.stderr.on('error', () => undefined)
  process.stderr.write(`${text}\n`)
}

export function printFailure({problem, remedy}: Trouble): void {
  const terminal = terminalOf(process.stderr)
  printNote(
    `${paint(terminal, 'error', 'error')}: ${wrap(terminal, problem, 7)}\n       ${wrap(terminal, remedy, 7)}`,
  )
}

/** The exit status, if there are any. */
export function printFailures(failures: Trouble[] = []): 2 | undefined {
  new Map(failures.map(failure => [failure.problem, failure])).forEach(printFailure)
  return failures.length > 0 ? 2 : undefined
}

let shownAt = 0
let ticker: NodeJS.Timeout | undefined

function showLine(text: string, everyMs: number): void {
  const now = process.uptime() * 1000
  if (now < PROGRESS_AFTER_MS || now - shownAt < everyMs || !process.stderr.isTTY) return
  shownAt = now
  process.stderr.write(`\r${text}\x1b[K`)
}

/** Called from the work itself, which can keep timers from running. */
export const showProgress: Progress = (done, total) =>
  showLine(`${formatNumber(done)} of ${formatNumber(total)} files`, PROGRESS_EVERY_MS)

/** Covers the waits for git, which give no count. */
export function startProgress(): void {
  ticker ??= setInterval(() => showLine('Waiting for git', PROGRESS_AFTER_MS), PROGRESS_EVERY_MS).unref()
}

export function endProgress(): void {
  if (shownAt > 0) process.stderr.write('\r\x1b[K')
  clearInterval(ticker)
  shownAt = 0
}
