// Goes through shell commands without running them: where they run, what they may do to files, and what they may start.
import {
  forEachChild,
  parse,
  type AndOr,
  type Command,
  type SyntaxNode,
  type Word,
  type WordPart,
} from 'unbash'
import {nameOf} from '../../util/paths'
import {words} from '../../util/text'
import {isShellName, mayBeBuilt, mayBeCalled} from '../file-types/names'
import {
  CHECKOUT,
  HOME,
  isLiteral,
  Job,
  resolve,
  rootOf,
  UNKNOWN,
  type Caller,
  type Change,
  type Need,
} from './job'
import {spend} from './limits'

/** Shell text. `raw` is how the caller spells it, with its quotes and line breaks, from `line` on. */
export interface Snippet {
  text: string
  raw: string
  line: number
}

const BRANCHES = /^(If|Case|For|ArithmeticFor|While|Select)$/
export const WINDOWS = /windows|win32|mingw|msys|cygwin|comspec|systemroot|windir|\$[({]OS[)}]/i

/** A tracked script that a job runs. Only its effects count, since its working folder is not known. */
export function script(caller: Caller): Job {
  const {path, text} = caller
  const job = new Job(caller)
  if (isShellName(path) || /^#!.*\b(ba|da|a|z|k)?sh\b/.test(text)) {
    new Shell(job, UNKNOWN, false).run({text, raw: '', line: 1})
  } else noteText(job, text)
  return job
}

export class Shell {
  private readonly assigned = new Set<string>()
  private readonly pushed: string[] = []
  private snippet: Snippet = {text: '', raw: '', line: 1}
  private isPiped = false

  /** `isCertain`: the commands are known to run on Linux or macOS. If not, they have effects but make no calls. */
  constructor(
    private readonly job: Job,
    private folder: string,
    private isCertain = true,
    private readonly variables: ReadonlyMap<string, string> = new Map(),
  ) {}

  /** Each snippet goes on where the last one ended. */
  run(snippet: Snippet): void {
    spend(snippet.text.length * 4 + 10)
    this.snippet = snippet
    const tree = parse(snippet.text)
    if (!tree.errors?.length) return this.visit(tree)
    noteText(this.job, snippet.text)
    this.folder = UNKNOWN
  }

  /** For words that no shell reads, as in Docker's JSON form. There a bare name is looked up on the `PATH`. */
  exec(words: string[], snippet: Snippet, needsShebang: boolean): void {
    this.snippet = snippet
    const command = unwrapped(words)
    // A wrapper may hand a file without a shebang to `sh`, as glibc's `execvp` does.
    const needs: Need[] = needsShebang && command.length === words.length ? ['shebang'] : []
    if (command[0]) this.call(command[0], 0, needs)
    this.execute(command)
  }

  private visit(node: SyntaxNode): void {
    const children = (): void => forEachChild(node, child => this.visit(child))
    if (BRANCHES.test(node.type)) {
      const mayRun = this.mayRunOnUnix(node)
      return forEachChild(node, child => this.inBranch(mayRun, () => this.visit(child)))
    }
    switch (node.type) {
      case 'Command':
        children()
        return this.command(node)
      case 'AndOr':
        return this.andOr(node)
      case 'Statement':
        return node.background ? this.inSubshell(children) : children()
      case 'Pipeline':
        if (node.commands.length === 1) return children()
        return node.commands.forEach(command => this.inSubshell(() => this.visit(command), true))
      case 'Subshell':
      case 'CommandExpansion':
      case 'ProcessSubstitution':
        return this.inSubshell(children)
      case 'Function': {
        // It may be called from any folder, or never.
        const {folder} = this
        this.folder = UNKNOWN
        this.inBranch(false, children)
        if (!/\b(cd|pushd)\b/.test(this.textOf(node))) this.folder = folder
        return
      }
      case 'Assignment':
        this.assigned.add(node.name)
        if (/\s|chmod/.test(node.text) && !/\$\(|`/.test(node.text)) noteText(this.job, node.text)
        return children()
      case 'TestUnary':
        this.execute(['test', node.operator, this.valueOf(node.operand)])
        return children()
      case 'Redirect': {
        const target = node.target ? this.valueOf(node.target) : UNKNOWN
        if (node.operator === '<') this.execute(['cat', target])
        else if (isLiteral(target)) this.job.change('edit', [resolve(this.folder, target)])
        return children()
      }
      case 'HereDocBody':
        return noteText(this.job, node.text)
      default:
        return children()
    }
  }

  private textOf({pos, end}: SyntaxNode): string {
    spend((end - pos) / 8)
    return this.snippet.text.slice(pos, end)
  }

  private mayRunOnUnix(condition: SyntaxNode): boolean {
    const text = this.textOf(condition)
    return !WINDOWS.test(text) && !/^((if|while)\s+)?false\b/i.test(text)
  }

  private inSubshell(walk: () => void, isPiped = false): void {
    const before = [this.folder, this.isCertain, this.isPiped] as const
    this.isPiped = isPiped
    walk()
    ;[this.folder, this.isCertain, this.isPiped] = before
  }

  /** After a `cd` that may not have run, the folder is not known. */
  private inBranch(isCertain: boolean, walk: () => void): void {
    const [folder, wasCertain] = [this.folder, this.isCertain]
    this.isCertain &&= isCertain
    walk()
    this.isCertain = wasCertain
    if (this.folder !== folder) this.folder = UNKNOWN
  }

  private andOr({commands, operators}: AndOr): void {
    const [{isCertain}, texts] = [this, commands.map(command => this.textOf(command))]
    const walk = (): void =>
      commands.forEach((command, at) => {
        // `./a || sh a` expects the first to fail.
        const name = nameOf(texts[at]!.split(' ')[0]!)
        const hasFallback =
          operators[at] === '||' && texts[at + 1]!.includes(name) && /\//.test(texts[at]!)
        if (hasFallback || operators[at - 1] === '||') {
          this.inBranch(!hasFallback, () => this.visit(command))
        } else this.visit(command)
      })
    if (/^(\[|test\b|false\b)/.test(texts[0]!)) this.inBranch(this.mayRunOnUnix(commands[0]!), walk)
    else walk()
    this.isCertain = isCertain
  }

  private command({name, args, redirects}: Command): void {
    if (!name) return
    const words = unwrapped(
      [name, ...args].map(one => (one.type === 'Word' ? this.valueOf(one) : one.text)),
    )
    const [program = ':'] = words
    if (/^(echo|printf|:)$/.test(program) && !this.isPiped && redirects.length === 0) return
    if (program.includes('/')) this.call(program, name.pos)
    this.execute(words, name.pos)
  }

  private execute(words: string[], offset = 0): void {
    const [program, ...rest] = words
    if (program === undefined) return
    const [first, name] = [
      rest.find(word => !/^-[a-zA-Z-]|^(pipefail|errexit)$/.test(word)),
      nameOf(program),
    ]
    if (program === 'pushd') this.pushed.push(this.folder)
    if (program === 'popd') this.folder = this.pushed.pop() ?? UNKNOWN
    else if (program === 'cd' || program === 'pushd') {
      this.folder = first && !/^[-+]/.test(first) ? resolve(this.folder, first) : UNKNOWN
    } else if (
      SHELLS.test(name) &&
      first &&
      /^-[a-z]*c$/.test(rest[rest.indexOf(first) - 1] ?? '')
    ) {
      const shell = new Shell(this.job, this.folder, this.isCertain, this.variables)
      shell.run({text: first, raw: '', line: this.lineOf(name, offset)})
    } else noteCommand(this.job, words, this.folder)
    if (program === 'exit') this.isCertain = false
    // These run text that may hold a `cd`.
    if (/^(\.|source|eval|alias)$/.test(program) || (!isLiteral(name) && name === program)) {
      this.folder = UNKNOWN
    }
  }

  private call(program: string, offset: number, more: Need[] = []): void {
    const {job} = this
    const place = program.includes('/') ? resolve(this.folder, program) : program
    job.programs.add(place)
    const file = this.isCertain && !job.isOnOtherCommit && isLiteral(place) && job.locate(place)
    if (!file || !mayBeCalled(file.path) || mayBeBuilt(file.path)) return
    const [line, needs] = [
      this.lineOf(nameOf(program), offset),
      ['bit', ...more, 'content'] as Need[],
    ]
    job.calls.push({...file, caller: job.caller.path, line, needs, until: job.effects.length})
  }

  /** Offsets differ between a snippet's two spellings, but a name occurs equally often in both. */
  private lineOf(name: string, offset: number): number {
    const {text, raw, line} = this.snippet
    spend(raw.length / 8)
    const count = text.slice(0, offset).split(name).length
    return line + raw.split(name).slice(0, -1).slice(0, count).join('').split('\n').length - 1
  }

  private valueOf({text, value, parts}: Word): string {
    const whole = parts ? parts.map(part => this.valueOfPart(part)).join('') : value
    if (parts?.[0]?.type === 'Glob') return `./${whole}`
    return text.startsWith('~') ? whole.replace(/^~[^/]*/, HOME) : whole
  }

  private valueOfPart(part: WordPart): string {
    if (part.type === 'DoubleQuoted') {
      return part.parts.map(inner => this.valueOfPart(inner)).join('')
    }
    if (part.type === 'Literal' || part.type === 'SingleQuoted') return part.value
    if (/^(\$\(pwd\)|`pwd`|\$PWD|\$\{PWD\})$/.test(part.text)) return this.folder
    const name = /^\$\{?(\w+)\}?$/.exec(part.text)?.[1] ?? ''
    if (this.assigned.has(name)) return UNKNOWN
    const value = this.variables.get(name) ?? (name === 'HOME' ? HOME : UNKNOWN)
    spend(value.length)
    return value
  }
}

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

function noteCommand(job: Job, words: string[], folder: string): void {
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
