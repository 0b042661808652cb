// What one command may do to files, and what it may start.
import {nameOf} from '../../util/paths'
import type {Change, Job} from './job'
import {HOME, isLiteral, resolve, rootOf, UNKNOWN} from './places'

export const SHELLS = /^(ba|da|a|z|k)?sh$/
const INTERPRETERS = /^(\.|source|(ba|da|a|z|k)?sh|node|python[\d.]*|ruby|perl|php|tsx|ts-node|bun|pwsh|run)$/
const WRAPPERS =
  /^(exec|command|nohup|time|nice|(cross-)?env|sudo|timeout|xvfb-run|gosu|su-exec|tini(-static)?|dumb-init|catatonit|travis_(retry|wait))$/
const WRAPPER_OPTIONS =
  /^(--|-[aEHgknpsu]|--(auto-servernum|single-child|preserve-env|foreground)|(?!--chdir)[\w-]+=.*|\d+[smh]?)$/s
const READS_ONLY =
  /^(echo|printf|cat|ls|stat|file|head|tail|wc|grep|diff|sed|chown|shellcheck|sha\d+sum|test|\[)$/
const RUNS_NOTHING = /^(chmod|install|cp|mv|ln|rm|sed|dos2unix|shellcheck|test|\[)$/
const SETS_MODE = /chmod|\binstall\W{1,6}-(\w*m|-mode)|[[(]["'`]install\b|copymode|setExecutable/i
const MODE_WITHOUT_BIT = /^([0-7]?[0246]{3}|[ugoa]*(-[rwxXst]+|[+=][rwXst]*)(,[ugoa]*[-+=][rwXst]*)*)$/
/** As in `chmod +x a`, `chmod("a", mode)` and `chmod(0755, "a")`. */
const LITERAL_CHMOD =
  /chmod [\w+]+ ([\w./-]+)(?=["'] *\)| *$)|chmod\w*\((?:\d\w*, *)?["']([\w./-]+)["'](?=\)|, *(?!["' ]))/gim
const REPLACES_FOLDER =
  /^(git (checkout|switch|reset|restore|pull|merge|rebase|cherry-pick|apply|am|stash)\b(?! -[bBc] \S+$)|git clone .* \.$|tar (.* )?(-[a-zA-Z]*x|--extract)|tar [a-zA-Z]*x|unzip |patch\b)/
const GENERATED: [command: RegExp, file: string][] = [
  [/^(autoreconf|autoconf)\b|\b(autogen|bootstrap|buildconf)\b/, 'configure'],
  [/^gradle .*\bwrapper\b/, 'gradlew'],
  [/^mvn .*\bwrapper\b/, 'mvnw'],
]

/** The command behind `sudo`, `env` and the like. An option that is not known here is left in front. */
export function unwrapped(words: string[]): string[] {
  let at = 0
  while (WRAPPERS.test(nameOf(words[at] ?? ''))) {
    at += /(gosu|su-exec)$/.test(words[at]!) ? 2 : 1
    while (WRAPPER_OPTIONS.test(words[at] ?? '')) at += words[at] === '-u' ? 2 : 1
  }
  return words.slice(at)
}

export function noteCommand(job: Job, words: string[], folder: string): void {
  const [program = '', ...rest] = words
  const name = nameOf(program)
  const command = [name, ...rest].join(' ')
  const operands = rest.map(word => word.replace(/^--[\w-]+=/, '')).filter(word => /^[^-]/.test(word))
  const placesOf = (some: string[]): string[] => some.map(word => resolve(folder, word))
  // These add arguments of their own.
  const isIndirect = /^(find|xargs|parallel)$/.test(name)
  const change = (kind: Change['kind'], targets: string[]): void =>
    job.change(kind, isIndirect ? [UNKNOWN] : placesOf(targets))
  const runs = (pattern: RegExp): boolean => (isIndirect ? words : [name]).some(word => pattern.test(word))
  const places = placesOf(operands)

  // The variable may hold a whole command, or the name of any script.
  if (name === UNKNOWN ? rest.length === 0 : SHELLS.test(name) && rest[0] === UNKNOWN) job.doubt()
  for (const word of words) if (/[\s(]/.test(word)) noteText(job, word)
  if (/^(chmod|g?install)$/.test(name) || (!isLiteral(name) && /^(\w*\+\w*x|0?7\d\d)$/.test(rest[0] ?? '')))
    noteChmod(job, operands, places, / (-[a-z]*R|--recursive)/.test(command))
  else if (runs(/^install$/) || words.some(word => /(^|[/-])chmod\b/.test(word) && !/\s/.test(word))) {
    const names = operands.filter(word => word !== '.').map(word => word.replaceAll('*', UNKNOWN))
    if (!MODE_WITHOUT_BIT.test(words[words.indexOf('chmod') + 1]!))
      job.change('chmod', [UNKNOWN, ...names.map(word => resolve(UNKNOWN, word))])
  } else if (runs(/^(cp|mv|ln|rsync)$/))
    change('replace', [...destinationsOf(operands, command), ...(name === 'ln' ? operands.slice(0, -1) : [])])
  else if (runs(/^(dos2unix|fromdos)$/) || (runs(/^(sed|perl)$/) && / -(\w*i|-in-place)/.test(command)))
    change('edit', operands)
  else if (REPLACES_FOLDER.test(command))
    change('replace', [/^(?:tar|unzip).* (?:-C|-d|--directory)[ =](\S+)/.exec(command)?.[1] ?? '.'])
  // A job that tests for the executable bit is ready to go without it.
  else if (rest.includes('-x') ? !SHELLS.test(name) : !READS_ONLY.test(name) && !INTERPRETERS.test(name))
    job.change(
      'mention',
      places.filter(place => isLiteral(nameOf(place))),
    )
  for (const [pattern, file] of GENERATED) if (pattern.test(command)) change('replace', [file])

  const interpreter = words.findIndex(word => INTERPRETERS.test(nameOf(word)))
  const run = rest
    .filter(
      (word, at) =>
        (word.endsWith('.sh') && !RUNS_NOTHING.test(name)) ||
        (interpreter >= 0 && at >= interpreter && /^[^-]/.test(word)),
    )
    // Node and `python -m` add the extension.
    .flatMap(word => [word, `${word}.js`, `${word.replaceAll('.', '/')}.py`])
  job.start(command, [folder, ...places], placesOf([...run, program.includes('/') ? program : `/${name}`]))
}

function noteChmod(job: Job, operands: string[], places: string[], isRecursive: boolean): void {
  if (MODE_WITHOUT_BIT.test(operands[0] ?? '')) return
  if (!operands.every(isLiteral)) job.change('chmod', [UNKNOWN])
  job.change('chmod', places)
  // A folder that seems to be outside the checkout may be where that is mounted.
  const outside = isRecursive ? places.filter(place => ['', HOME].includes(rootOf(place))) : []
  for (const place of outside) job.change('chmod', [resolve(place, `./${UNKNOWN}`)])
}

/** The last operand may be a file or a folder. */
function destinationsOf(operands: string[], command: string): string[] {
  if (/ (-t|--target)/.test(command)) return operands
  const last = operands.at(-1) ?? '.'
  const inside = operands.slice(0, -1).map(source => `${last}/${nameOf(source)}`)
  return /(^|\/)\.{0,2}$/.test(last) ? inside : [last, ...inside]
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
  const run = words.filter((word, at) => /^\.\/|\.sh$/.test(word) || INTERPRETERS.test(words[at - 1] ?? ''))
  const scripts = run.map(word => resolve(UNKNOWN, word))
  job.start(text, [UNKNOWN], scripts)
}
