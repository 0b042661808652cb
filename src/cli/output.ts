// The command line's two streams.
import {fstatSync, lstatSync, mkdirSync, writeFileSync, writeSync} from 'node:fs'
import {dirname, relative} from 'node:path'
import {findRepository} from '../git/repository'
import {paint, wrap, type Terminal} from '../report/terminal'
import {errorCode, Failure, systemFailure, type FailureInfo} from '../util/errors'
import type {Progress} from '../util/threads'
import {isWithin, withSlashes} from '../util/paths'
import {code, formatNumber} from '../util/text'
import type {Flags} from './flags'
import {absolutePaths, existsOnDisk} from './workspace'

const READER_IS_GONE = ['EPIPE', 'EOF', 'ERR_STREAM_DESTROYED']
const WIDEST = 120
const PROGRESS_AFTER_MS = 1000
const PROGRESS_EVERY_MS = 100

type StreamName = 'stdout' | 'stderr'

/** Setting a stream up takes longer than a small check's rules do, so only what may be a terminal gets one. */
function needsStream(name: StreamName): boolean {
  // On Windows a standard handle may have no descriptor.
  return process.platform === 'win32' || fstatSync(name === 'stdout' ? 1 : 2).isCharacterDevice()
}

export function isTerminal(name: StreamName): boolean {
  return needsStream(name) && process[name].isTTY === true
}

export function terminalOf(name: StreamName): Terminal {
  const {NO_COLOR, FORCE_COLOR, TERM, EOLINT_COLUMNS} = process.env
  const [isForced, isSeen] = [Boolean(FORCE_COLOR) && FORCE_COLOR !== '0', isTerminal(name)]
  return {
    hasColour: !NO_COLOR && (isForced || (isSeen && TERM !== 'dumb' && FORCE_COLOR !== '0')),
    columns: Number(EOLINT_COLUMNS) || (isSeen ? Math.min(process[name].columns || 80, WIDEST) : undefined),
  }
}

/**
 * Resolves once the bytes have been handed over, so the caller may reuse them. A reader that has gone, as `head`
 * does, is no error; a report that cannot be written is.
 */
export async function print(output: string | Buffer): Promise<void> {
  endProgress()
  try {
    const rest = needsStream('stdout')
      ? output
      : writeAtOnce(typeof output === 'string' ? Buffer.from(output) : output)
    if (rest.length > 0) await writeToStream(rest)
  } catch (error) {
    if (!READER_IS_GONE.includes(errorCode(error) ?? '')) throw systemFailure('write the output', error)
  }
}

/** Gives what is left, where a pipe is full and will not wait. */
function writeAtOnce(bytes: Buffer): Buffer {
  let written = 0
  try {
    while (written < bytes.length) written += writeSync(1, bytes, written)
  } catch (error) {
    if (errorCode(error) !== 'EAGAIN') throw error
  }
  return bytes.subarray(written)
}

function writeToStream(output: string | Buffer): Promise<void> {
  if (process.stdout.listenerCount('error') === 0) process.stdout.on('error', () => undefined)
  return new Promise((resolve, reject) =>
    process.stdout.write(output, error => (error ? reject(error) : resolve())),
  )
}

/** Under `--output` the file gets the chosen format, and the terminal or the job's log still gets the text. */
export async function printReport(flags: Flags, render: (flags: Flags) => Promise<string>): Promise<void> {
  const {output} = flags
  await print(await render(output ? {...flags, output: undefined, format: 'text'} : flags))
  if (output) (await import('./output')).writeOutput(output, await render(flags))
}

/** What the report is written for. */
export function reportTerminal({output}: Flags): Terminal {
  return output ? {hasColour: false} : terminalOf('stdout')
}

export function printNote(text: string): void {
  endProgress()
  if (process.stderr.listenerCount('error') === 0) process.stderr.on('error', () => undefined)
  process.stderr.write(`${text}\n`)
}

export function printFailure({problem, remedy}: FailureInfo): void {
  const terminal = terminalOf('stderr')
  printNote(
    `${paint(terminal, 'error', 'error')}: ${wrap(terminal, problem, 7)}\n       ${wrap(terminal, remedy, 7)}`,
  )
}

/** The exit status, if there are any. */
export function printFailures(failures: FailureInfo[] = []): 2 | undefined {
  new Map(failures.map(failure => [failure.problem, failure])).forEach(printFailure)
  return failures.length > 0 ? 2 : undefined
}

let shownAt = 0
let ticker: NodeJS.Timeout | undefined

function showLine(text: string, everyMs: number): void {
  const now = process.uptime() * 1000
  if (now < PROGRESS_AFTER_MS || now - shownAt < everyMs || !isTerminal('stderr')) return
  shownAt = now
  process.stderr.write(`\r${text}\x1b[K`)
}

/** Called from the work itself, which can keep timers from running. */
export const showProgress: Progress = (done, total) =>
  showLine(`${formatNumber(done)} of ${formatNumber(total)} files`, PROGRESS_EVERY_MS)

/** Covers the waits for git, which give no count. */
export function startProgress(): void {
  if (needsStream('stderr'))
    ticker ??= setInterval(() => showLine('Waiting for git', PROGRESS_AFTER_MS), PROGRESS_EVERY_MS).unref()
}

export function endProgress(): void {
  if (shownAt > 0) process.stderr.write('\r\x1b[K')
  clearInterval(ticker)
  shownAt = 0
}

// The file that `--output` names. A shell's `>` will not do everywhere: PowerShell's drops a patch's CRs.

/** Comes before any work, so that a slip such as `--output *.sh` costs nothing. */
export async function checkOutputFile(name: string): Promise<void> {
  if (name === '' || name === '-')
    throw new Failure(
      '--output needs the name of a file',
      'Give one, or leave the flag out for standard output.',
    )
  const path = absolutePaths([name], process.cwd())[0]!
  if (!existsOnDisk(path)) return
  const refusal = (what: string, remedy: string = 'Name another file, or delete this one first.'): Failure =>
    new Failure(`--output names ${code(name)}, which ${what}`, remedy)
  const stats = lstatSync(path)
  if (stats.isDirectory()) throw refusal('is a folder', 'Name a file.')
  if (stats.isSymbolicLink() && isWithin(process.cwd(), path)) throw refusal('is a symlink')
  const {git, workTree} = (await findRepository(dirname(path))) ?? {}
  if (!git || !workTree) return
  const pathspec = `:(literal)${withSlashes(relative(workTree, path))}`
  if ((await git.attempt(['ls-files', '--error-unmatch', '--', pathspec])).status === 0)
    throw refusal('git tracks')
}

export function writeOutput(name: string, content: string | Buffer): void {
  try {
    mkdirSync(dirname(name), {recursive: true})
    writeFileSync(name, content)
  } catch (error) {
    throw systemFailure(`write ${code(name)}`, error)
  }
}
