// Everything that the command line writes: standard output, standard error, progress and the `--output` file.
import {lstatSync, mkdirSync} from 'node:fs'
import {dirname, relative} from 'node:path'
import {writeWhole} from '../fix/write-file'
import {findRepository} from '../git/repository'
import {paint, wrap, type Terminal} from '../report/terminal'
import {errorCode, explaining, Failure, systemFailure, type FailureInfo} from '../util/errors'
import {isWithin, withSlashes} from '../util/paths'
import {code, formatNumber} from '../util/text'
import type {Progress} from '../util/threads'
import type {Flags} from './flags'
import {absolutePaths, existsOnDisk} from './workspace'

const BROKEN_PIPE = ['EPIPE', 'EOF', 'ERR_STREAM_DESTROYED']
const MAX_COLUMNS = 120
const PROGRESS_AFTER_MS = 1000
const PROGRESS_EVERY_MS = 100

type StreamName = 'stdout' | 'stderr'

export function isTerminal(name: StreamName): boolean {
  return process[name].isTTY === true
}

export function terminalOf(name: StreamName): Terminal {
  const {NO_COLOR, FORCE_COLOR, TERM, EOLINT_COLUMNS} = process.env
  const [isForced, isTty] = [Boolean(FORCE_COLOR) && FORCE_COLOR !== '0', isTerminal(name)]
  const hasColour = !NO_COLOR && (isForced || (isTty && TERM !== 'dumb' && FORCE_COLOR !== '0'))
  const width = isTty ? Math.min(process[name].columns || 80, MAX_COLUMNS) : undefined
  return {hasColour, columns: Number(EOLINT_COLUMNS) || width}
}

// Write errors reach `print` through its callback. Without a listener, Node would also throw them.
function quietStream(name: StreamName): NodeJS.WriteStream {
  const stream = process[name]
  return stream.listenerCount('error') > 0 ? stream : stream.on('error', () => undefined)
}

/** Resolves once the bytes are written, so the caller may reuse its buffer. A closed pipe, as after `head`, is fine. */
export async function print(output: string | Buffer): Promise<void> {
  endProgress()
  // A stream that is a file throws at once.
  const error = await new Promise(done => quietStream('stdout').write(output, done)).catch(
    thrown => thrown,
  )
  if (error && !BROKEN_PIPE.includes(errorCode(error) ?? '')) {
    throw systemFailure('write the output', error)
  }
}

/** Under `--output` the file gets the chosen format, and the terminal or the job's log still gets the text. */
export async function printReport(
  flags: Flags,
  render: (flags: Flags) => Promise<string>,
): Promise<void> {
  const {output} = flags
  await print(await render(output ? {...flags, output: undefined, format: 'text'} : flags))
  if (output) writeOutput(output, await render(flags))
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
  printNote(`${label}: ${wrap(terminal, problem, 7)}\n       ${wrap(terminal, remedy, 7)}`)
}

/** Prints each failure once, and returns the exit code if there were any. */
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

/** The work calls this itself, because it can keep timers from firing. */
export const showProgress: Progress = (done, total) =>
  showLine(`${formatNumber(done)} of ${formatNumber(total)} files`, PROGRESS_EVERY_MS)

/** Shows that eolint is waiting for git, which reports no progress. */
export function startProgress(): void {
  if (isTerminal('stderr')) {
    ticker ??= setInterval(
      () => showLine('Waiting for git', PROGRESS_AFTER_MS),
      PROGRESS_EVERY_MS,
    ).unref()
  }
}

export function endProgress(): void {
  if (shownAt > 0) process.stderr.write('\r\x1b[K')
  clearInterval(ticker)
  shownAt = 0
}

/**
 * `--output` exists because PowerShell's `>` drops the CRs in a patch. It is checked before any work, so that a
 * mistake such as `--output *.sh` overwrites nothing.
 */
export async function checkOutputFile(name: string): Promise<void> {
  const orPrint = 'Give one, or leave the flag out to print to standard output.'
  if (name === '' || name === '-') throw new Failure('--output needs the name of a file', orPrint)
  const path = absolutePaths([name], process.cwd())[0]!
  if (!existsOnDisk(path)) return
  const refusal = (
    what: string,
    remedy: string = 'Name another file, or delete this one first.',
  ): Failure => new Failure(`--output names ${code(name)}, which ${what}`, remedy)
  const stats = lstatSync(path)
  if (stats.isDirectory()) throw refusal('is a folder', 'Name a file.')
  if (stats.isSymbolicLink() && isWithin(process.cwd(), path)) throw refusal('is a symlink')
  const {git, workTree} = (await findRepository(dirname(path))) ?? {}
  if (!git || !workTree) return
  const pathspec = `:(literal)${withSlashes(relative(workTree, path))}`
  if (await git.succeeds(['ls-files', '--error-unmatch', '--', pathspec])) {
    throw refusal('git tracks, so it was not overwritten')
  }
}

export function writeOutput(name: string, content: string | Buffer): void {
  explaining(`write ${code(name)}`, () => {
    mkdirSync(dirname(name), {recursive: true})
    writeWhole(name, content, 'w')
  })
}
