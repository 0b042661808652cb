// What a command may do to files, and what it may start.
import {nameOf} from '../../util/paths'
import {words} from '../../util/text'
import {CHECKOUT, HOME, isLiteral, resolve, rootOf, UNKNOWN} from './places'
import {Job, type Change} from './job'

export const SHELLS = /^(ba|da|a|z|k)?sh$/
const INTERPRETERS =
  /^(\.|source|(ba|da|a|z|k)?sh|node|python[\d.]*|ruby|perl|php|tsx|ts-node|bun|pwsh|run)$/
const WRAPPERS =
  words(`exec command builtin nohup time nice env cross-env sudo timeout xvfb-run gosu su-exec tini
  tini-static dumb-init catatonit travis_retry travis_wait`)
const WRAPPER_OPTIONS =
  /^(--|-[aEHgknpsu]|--(auto|single|preserve).*|(?!--chdir)[\w-]+=.*|\d+[smh]?)$/s
const READS_ONLY = words(
  'echo printf cat ls stat head tail grep diff sed zip chown docker shellcheck shfmt test [',
)
const MODE_WITHOUT_BIT =
  /^([0-7]?[0246]{3}|[ugoa]*(-[rwxXst]+|[+=][rwXst]*)(,[ugoa]*[-+=][rwXst]*)*)$/
const SWITCHES =
  /^git (checkout|switch|reset|restore|pull|merge|rebase|apply|am|stash)\b(?! -[bc] \S+$)/
const UNPACKS = /^(git clone .* \.$|tar ((.* )?-)?[a-zA-Z]*x|tar .*--extract|unzip |patch\b)/
const GENERATED: [command: RegExp, file: string][] = [
  [/^(autoreconf|autoconf)\b|\b(autogen|bootstrap|buildconf)\b/, 'configure'],
  [/^gradle .*\bwrapper\b/, 'gradlew'],
  [/^mvn .*\bwrapper\b/, 'mvnw'],
]
const SETS_MODE = /chmod|\binstall\W{1,6}-(\w*m|-mode)|[[(]["'`]install\b|copymode|setExecutable/i
/** As in `chmod +x a`, `chmod("a", mode)` and `chmod(0755, "a")`. */
const LITERAL_CHMOD =
  /chmod [\w+]+ ([\w./-]+)(?=["'] *\)| *$)|chmod\w*\((?:\d\w*, *)?["']([\w./-]+)["'](?=\)|, *(?!["' ]))/gim

/** The command behind `sudo`, `env` and the like. An option that is not known here is left in front. */
export function unwrapped(words: string[]): string[] {
  let at = 0
  while (WRAPPERS.has(nameOf(words[at] ?? ''))) {
    at += /(gosu|su-exec)$/.test(words[at]!) ? 2 : 1
    while (WRAPPER_OPTIONS.test(words[at] ?? '')) at += words[at] === '-u' ? 2 : 1
  }
  return words.slice(at)
}

export function noteCommand(job: Job, words: string[], folder: string): void {
  const [program = '', ...rest] = words
  const name = nameOf(program)
  const command = [name, ...rest].join(' ')
  const operands = rest
    .map(word => word.replace(/^(--[\w-]+=|-C)/, ''))
    .filter(word => /^[^-]/.test(word))
  const placesOf = (some: string[]): string[] => some.map(word => resolve(folder, word))
  const change = (kind: Change['kind'], targets: string[]): void =>
    job.change(kind, placesOf(targets))

  // The variable may hold a whole command, or the name of any script. A makefile's `./$<` is one that it built.
  const isVariable = (job.options.isUnordered ? program : name) === UNKNOWN && rest.length === 0
  if (isVariable || (SHELLS.test(name) && rest[0] === UNKNOWN)) job.doubt()
  for (const word of words) if (/[\s(]/.test(word)) noteText(job, word)
  if (
    /^(chmod|g?install)$/.test(name) ||
    (!isLiteral(name) && /^(\w*\+\w*x|0?7\d\d)$/.test(rest[0] ?? ''))
  ) {
    return noteChmod(job, operands, folder, / (-[a-z]*R|--recursive)/.test(command))
  }
  if (/^(cp|mv|ln|rsync)$/.test(name)) {
    return change('replace', destinationsOf(job, operands, command))
  }
  if (/^(dos2unix|(sed|perl)( .*)? -(\w*i|-in-place))/.test(command)) {
    return change('edit', operands)
  }

  // Behind `find`, `xargs` or `docker exec`, a command gets files that are not known.
  const inner = /^(find|xargs)$/.test(name)
    ? /^(chmod|install|cp|mv|ln|sed|dos2unix|(ba)?sh)$/
    : /chmod$/
  const at = rest.findIndex(word => inner.test(word))
  if (at >= 0) noteCommand(job, withUnknownFiles(rest.slice(at)), folder)
  if (command.includes(' --chmod=')) change('chmod', operands)
  if (SWITCHES.test(command) && [CHECKOUT, UNKNOWN].includes(rootOf(folder))) {
    job.isOnOtherCommit = true
  }
  if (UNPACKS.test(command)) {
    change('replace', [/ (?:-C|-d|--directory)[ =](\S+)/.exec(command)?.[1] ?? '.'])
  }
  for (const [pattern, file] of GENERATED) if (pattern.test(command)) change('replace', [file])
  // A job that tests for the executable bit is ready to go without it.
  const isHarmless = INTERPRETERS.test(name) || (READS_ONLY.has(name) && !rest.includes('-x'))
  // The `install` of `make install` is no file.
  const files = operands.filter(word => /[./]/.test(word) || / -\w*[oOx] /.test(command))
  for (const place of isHarmless ? [] : placesOf(files)) {
    if (isLiteral(nameOf(place))) job.change('mention', [place])
  }

  // A program that is not known may be an interpreter too.
  const isInterpreted = words.some(word => INTERPRETERS.test(nameOf(word)))
  const scripts = isInterpreted ? operands : isHarmless && name !== 'cat' ? [] : files
  // Node and `python -m` add the extension.
  const run = scripts.flatMap(word => [word, `${word}.js`, `${word.replaceAll('.', '/')}.py`])
  run.push(program.includes('/') ? program : `/${name}`)
  job.start(command, [folder, ...placesOf(operands)], placesOf(run))
}

function withUnknownFiles(words: string[]): string[] {
  const given = words
    .filter(word => !/^[;+]$/.test(word))
    .map(word => word.replaceAll('{}', UNKNOWN))
  return given.every(isLiteral) ? [...given, UNKNOWN] : given
}

function noteChmod(job: Job, operands: string[], folder: string, isRecursive: boolean): void {
  if (MODE_WITHOUT_BIT.test(operands[0] ?? '')) return
  const places = operands.map(word => resolve(folder, word))
  // A folder that seems to be outside the checkout may be where that is mounted.
  const outside = isRecursive ? places.filter(place => ['', HOME].includes(rootOf(place))) : []
  job.change('chmod', [...places, ...outside.map(place => resolve(place, `./${UNKNOWN}`))])
  if (!operands.every(isLiteral)) job.change('chmod', [UNKNOWN])
}

/** The last operand may be a file or a folder. A link lets a later command reach its source. */
function destinationsOf({options}: Job, operands: string[], command: string): string[] {
  if (/ (-t|--target)/.test(command)) return operands
  const [sources, last = '.'] = [operands.slice(0, -1), operands.at(-1)]
  // Most makefiles copy to a path in a variable somewhere, as in `cp $< $@`.
  if (options.isUnordered && !isLiteral(last)) return []
  const inside = sources.map(source => `${last}/${nameOf(source)}`)
  return inside.concat(
    /(^|\/)\.{0,2}$/.test(last) ? [] : last,
    command.startsWith('ln') ? sources : [],
  )
}

/** For text in any language that may be run in any folder: a variable's value, an action's input, a Python script. */
export function noteText(job: Job, text: string): void {
  const rest = text.replace(LITERAL_CHMOD, (_, inCommand?: string, inCall?: string) => {
    job.change('chmod', [resolve(UNKNOWN, inCommand ?? inCall!)])
    return ''
  })
  if (SETS_MODE.test(rest)) job.change('chmod', [UNKNOWN])
  if (/dos2unix|\bsed\W+-i/.test(text)) job.change('edit', [UNKNOWN])
  const words = rest.split(/[^\w./-]+/)
  const run = words.filter(
    (word, at) => /^\.\/|\.sh$/.test(word) || INTERPRETERS.test(words[at - 1] ?? ''),
  )
  const scripts = run.map(word => resolve(UNKNOWN, word))
  job.start(text, [UNKNOWN], scripts)
}

const WINDOWS_IMAGE = /windows|nanoserver|servercore|ltsc/i

/** A variable in the registry or the tag is common, and counts only if the caller mentions Windows. */
export function mayBeWindows(image: string, callerText: string): boolean {
  return (
    /^[^:@]*\$/.test(nameOf(image)) || WINDOWS_IMAGE.test(image.includes('$') ? callerText : image)
  )
}
