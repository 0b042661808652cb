// What text in any language may do if it is run, in any folder: a variable's value, an action's input, a Python script.
import type {Job} from './job'
import {resolve, UNKNOWN} from './places'
import {INTERPRETERS} from './programs'

const SETS_MODE = /chmod|\binstall\W{1,6}-(\w*m|-mode)|[[(]["'`]install\b|copymode|setExecutable/i
const EDITS = /dos2unix|\bsed\W+-i/
/** As in `chmod +x a`, `chmod("a", mode)` and `chmod(0755, "a")`. */
const LITERAL_CHMOD =
  /chmod [\w+]+ ([\w./-]+)(?=["'] *\)| *$)|chmod\w*\((?:\d\w*, *)?["']([\w./-]+)["'](?=\)|, *(?!["' ]))/gim

export function noteText(job: Job, text: string): void {
  const rest = /chmod/i.test(text) ? noteLiteralChmods(job, text) : text
  if (SETS_MODE.test(rest)) job.change('chmod', [UNKNOWN])
  if (EDITS.test(text)) job.change('edit', [UNKNOWN])

  job.start(text, [UNKNOWN], {runs: scriptsNamedIn(rest)})
}

/** Returns the text without them. */
function noteLiteralChmods(job: Job, text: string): string {
  for (const [, fileInCommand = '', fileInCall = ''] of text.matchAll(LITERAL_CHMOD)) {
    job.change('chmod', [resolve(UNKNOWN, fileInCommand || fileInCall)])
  }

  return text.replace(LITERAL_CHMOD, '')
}

/** Whether the value of a variable or an input is worth noting. Most are a single word that runs nothing. */
export function mayHoldCommand(value: string): boolean {
  return /\s|chmod/.test(value)
}

/** For settings that a reader does not follow. Most are no commands, so only a `chmod` counts. */
export function noteChmodsIn(job: Job, texts: string[]): void {
  for (const text of texts) {
    if (text.includes('chmod')) noteText(job, text)
  }
}

function scriptsNamedIn(text: string): string[] {
  const places: string[] = []
  let previous = ''

  for (const word of text.split(/[^\w./-]+/)) {
    const looksLikeScript = word.startsWith('./') || word.endsWith('.sh')
    if (looksLikeScript || INTERPRETERS.test(previous)) {
      places.push(resolve(UNKNOWN, word))
    }
    previous = word
  }

  return places
}
