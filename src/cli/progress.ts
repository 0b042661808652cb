// The line of progress that a slow run shows on a terminal.
import {formatNumber} from '../util/text'

const SHOW_AFTER_MS = 1000
const REDRAW_EVERY_MS = 100
const ERASE_TO_END = '\x1b[K'

let shownAt = 0
let ticker: NodeJS.Timeout | undefined

/** The work calls this itself, because it can keep timers from firing. */
export function showProgress(done: number, total: number): void {
  showLine(`${formatNumber(done)} of ${formatNumber(total)} files`, REDRAW_EVERY_MS)
}

/** Shows that eolint is waiting for git, which reports no progress. */
export function startProgress(): void {
  if (ticker) return

  ticker = setInterval(() => showLine('Waiting for git', SHOW_AFTER_MS), REDRAW_EVERY_MS)
  ticker.unref()
}

export function endProgress(): void {
  if (shownAt > 0) process.stderr.write(`\r${ERASE_TO_END}`)
  clearInterval(ticker)
  shownAt = 0
}

/** Leaves the previous line in place until it is `minimumAgeMs` old. */
function showLine(text: string, minimumAgeMs: number): void {
  const now = process.uptime() * 1000
  if (now < SHOW_AFTER_MS || now - shownAt < minimumAgeMs) return
  if (!process.stderr.isTTY) return

  shownAt = now
  process.stderr.write(`\r${text}${ERASE_TO_END}`)
}
