// A makefile's recipes. Only make can expand them, so a variable is unknown here.
// The parsers on npm list targets for editors, and keep neither the lines of recipes nor conditionals.
import {folderOf} from '../../util/paths'
import {inCheckout, isLiteral, resolve, UNKNOWN} from './places'
import {Job, type Reader} from './job'
import {spend} from './limits'
import {noteText} from './commands'
import {Shell, WINDOWS, type Snippet} from './shell'

const OTHER_SYNTAX =
  /^\.(ONESHELL|RECIPEPREFIX|SHELLFLAGS(?!.*c$))\b|(^|[\s:])SHELL\s*[:?]*=(?!.*\b(ba|da|z|k)?sh\b)|\$[({]eval\b/
const HARMLESS = /^((un)?export|vpath|undefine)\b|^\$[({](info|warning|error|shell|if)\b/

export const makefile: Reader = caller => {
  const {path, text} = caller
  const job = new Job(caller, {startedBy: /\bg?make\b/, isUnordered: true})
  // An included file runs in the folder of the makefile that includes it.
  const folder = path.endsWith('.mk') ? UNKNOWN : inCheckout(folderOf(path))
  const phony = new Set(
    Array.from(text.matchAll(/^\.PHONY *:(.*)/gm), ([, all]) => all!.split(/\s+/)).flat(),
  )
  /** For each open conditional, whether it is about Windows or has no variable in it. */
  const conditionals: boolean[] = []
  let [isInRule, defines] = [false, 0]

  for (const line of logicalLines(text)) {
    const run = (command: string): void => {
      spend(conditionals.length)
      const recipe = expanded(command, folder).replace(/^[\s@+-]+/, '')
      new Shell(job, folder, !conditionals.includes(true)).run({...line, text: recipe})
    }
    const statement = line.text.replace(/(?<!\\)#[^]*/, '').trim()
    if (isInRule && defines === 0 && line.text.startsWith('\t')) run(line.text)
    else if (/^((export|override) +)*define\b/.test(statement)) defines++
    else if (defines > 0) {
      defines -= Number(/^endef\b/.test(statement))
      noteText(job, statement)
    } else if (/^ifn?(eq|def)\b/.test(statement)) {
      conditionals.push(WINDOWS.test(statement) || /^ifn?eq[^$]*$/.test(statement))
    } else if (/^else\b/.test(statement)) {
      conditionals.push(conditionals.pop() || WINDOWS.test(statement))
    } else if (/^endif\b/.test(statement)) conditionals.pop()
    else if (statement !== '') {
      const plain = expanded(statement, folder)
      const [, targets, rest = ''] = /^([^:=]+)::?(?![:=])([^]*)/.exec(plain) ?? []
      const isUnderstood = targets !== undefined || plain.includes('=') || HARMLESS.test(statement)
      if (!isUnderstood || OTHER_SYNTAX.test(statement)) job.doubt()
      const [directive, ...files] = plain.split(/\s+/)
      if (/^[-s]?include$/.test(directive!)) {
        for (const file of files) job.start('make', [resolve(folder, file)])
      }
      if (targets === undefined || /^[^;]*=/.test(rest)) noteText(job, statement)
      for (const [, command] of statement.matchAll(/\$\(shell ([^()]*)\)/g)) run(command!)
      isInRule = targets !== undefined
      job.isOnOtherCommit = false
      // Make builds a target anew, and the result may be executable.
      for (const target of targets?.trim().split(/\s+/) ?? []) {
        if (!phony.has(target) && target !== '%' && isLiteral(target)) {
          job.change('mention', [resolve(folder, `./${target.replace('%', UNKNOWN)}`)])
        }
      }
      if (/^[^=;]*;/.test(rest)) run(statement.slice(statement.indexOf(';') + 1))
    }
  }
  return [job]
}

/** A backslash joins a line to the next. */
function* logicalLines(text: string): Generator<Snippet> {
  const lines = text.split('\n')
  for (let start = 0, end = 0; start < lines.length; start = ++end) {
    while (lines[end]?.endsWith('\\')) end++
    const raw = lines.slice(start, end + 1).join('\n')
    yield {text: raw.replaceAll('\\\n\t', '\\\n'), raw, line: start + 1}
  }
}

/** The text as the shell gets it. */
function expanded(text: string, folder: string): string {
  let result = ''
  for (let at = 0; at < text.length; at++) {
    if (text[at] !== '$' || text[++at] === '$') {
      result += text[at]
      continue
    }
    const [start, open] = [at, text[at]]
    const close = open === '(' ? ')' : open === '{' ? '}' : undefined
    for (let depth = close ? 1 : 0; depth > 0 && ++at < text.length;) {
      depth += Number(text[at] === open) - Number(text[at] === close)
    }
    const name = text.slice(start + 1, at)
    if (/^(CURDIR|shell pwd)$/.test(name)) result += folder
    else if (/^(MAKE|INSTALL)$/.test(name)) result += name.toLowerCase()
    else if (!/^(info|warning|error) /.test(name)) result += /chmod/i.test(name) ? 'chmod' : UNKNOWN
  }
  return result
}
