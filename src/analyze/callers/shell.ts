// Follows a shell through its commands without running them: where it is, what it starts and what it alters.
import {
  forEachChild,
  parse,
  type AndOr,
  type Command,
  type For,
  type SyntaxNode,
  type Word,
  type WordPart,
} from 'unbash'
import {nameOf} from '../../util/paths'
import {alterationsBy, ANY_CHMOD, written} from './alterations'
import {isPlain, resolve, UNKNOWN, WILD} from './places'
import {Snippet} from './snippet'
import type {Trace} from './trace'
import {unwrapped} from './wrappers'

export interface Setting {
  folder: string
  variables?: Record<string, string>
  /** Whether a command's path certainly means what it says. If not, only its alterations count. */
  isSure: boolean
  /** Whether what a command's path means depends on who uses the caller. */
  isForHire?: (word: string) => boolean
}

export const FOR_WINDOWS = /windows|win32|mingw|msys|cygwin|comspec|systemroot|windir|\$[({]OS[)}]/i
const SHELLS = /^(ba|da|a|z|k)?sh$/
const INTERPRETERS = /^(\.|source|(ba|da|a|z|k)?sh|node|python[\d.]*|ruby|perl|php|tsx|bun|pwsh)$/
// Makefiles silence a command with a variable before it, as in `$(Q)cd lib`.
const MAY_MOVE = new RegExp(`^(eval|${UNKNOWN}+(cd|pushd|popd)?)$`)
const SWITCHES_TREE =
  /^git (checkout|switch|reset|restore|pull|merge|rebase|apply|am|stash)\b(?! -[bc] \S+$)|^git clone .* \.$|^tar (?!.*(-C|--directory)\b).*--strip/

export class Shell {
  private folder: string
  private readonly variables: Map<string, string>
  private readonly pushed: string[] = []
  private snippet = new Snippet('', '', 1)
  isSure: boolean

  constructor(
    private readonly trace: Trace,
    private readonly setting: Setting,
  ) {
    this.folder = setting.folder
    this.isSure = setting.isSure
    this.variables = new Map(Object.entries(setting.variables ?? {}))
  }

  /** Each snippet goes on where the last one left off. */
  run(snippet: Snippet): this {
    this.trace.spend(snippet.text.length)
    const script = parse(snippet.text)
    if (script.errors?.length) {
      if (snippet.text.includes('chmod')) this.trace.alterations.push(ANY_CHMOD)
      this.folder = UNKNOWN
      return this
    }
    this.snippet = snippet
    this.visit(script)
    return this
  }

  /** Words that no shell has read, as in Docker's JSON form. */
  exec(words: string[], snippet: Snippet, needsShebang: boolean): void {
    this.snippet = snippet
    this.execute(words, 0, needsShebang)
  }

  private visit(node: SyntaxNode): void {
    const children = (): void => forEachChild(node, child => this.visit(child))
    switch (node.type) {
      case 'Command':
        children()
        return this.command(node)
      case 'AndOr':
        return this.andOr(node)
      case 'Statement':
        return node.background ? this.apart(children) : children()
      case 'Pipeline':
        return node.commands.length > 1
          ? node.commands.forEach(command => this.apart(() => this.visit(command)))
          : children()
      case 'Subshell':
      case 'CommandExpansion':
      case 'ProcessSubstitution':
        return this.apart(children)
      case 'If':
      case 'Case':
        return this.branch(node, () => forEachChild(node, child => this.perhaps(() => this.visit(child))))
      case 'ArithmeticFor':
      case 'While':
      case 'Select':
        return forEachChild(node, child => this.perhaps(() => this.visit(child)))
      case 'For':
        this.bind(node)
        return this.perhaps(children)
      case 'Function':
        return this.later(children, this.snippet.text.slice(node.pos, node.end))
      case 'TestUnary':
        if (node.operator === '-x') this.execute(['test', '-x', this.valueOf(node.operand)], node.pos)
        return children()
      case 'Redirect':
        if (node.target && node.operator.includes('>'))
          this.trace.alterations.push(...written([this.valueOf(node.target)], this.folder, ['shebang']))
        return children()
      case 'HereDocBody':
        return this.lookForChmod(node.text)
      default:
        return children()
    }
  }

  /** Over one glob, a loop's variable is that glob. */
  private bind({name, wordlist = []}: For): void {
    const value = wordlist.length === 1 ? this.valueOf(wordlist[0]!) : UNKNOWN
    this.variables.set(name.value, value.includes(WILD) ? value : UNKNOWN)
  }

  /** A branch that is taken on Windows alone needs no bit. */
  private branch({pos, end}: SyntaxNode, walk: () => void): void {
    const before = this.trace.runs.length
    walk()
    this.trace.spend((end - pos) / 256)
    if (FOR_WINDOWS.test(this.snippet.text.slice(pos, end))) this.trace.runs.length = before
  }

  private apart(walk: () => void): void {
    const {folder} = this
    walk()
    this.folder = folder
  }

  private perhaps(walk: () => void): void {
    const {folder} = this
    walk()
    if (this.folder !== folder) this.folder = UNKNOWN
  }

  /** A function may be called from anywhere, or never. */
  private later(walk: () => void, text: string): void {
    const {folder, isSure} = this
    this.folder = UNKNOWN
    this.isSure = false
    walk()
    this.folder = /\b(cd|pushd)\b/.test(text) ? UNKNOWN : folder
    this.isSure = isSure
  }

  private andOr({commands, operators}: AndOr): void {
    const textOf = ({pos, end}: SyntaxNode): string => this.snippet.text.slice(pos, end)
    const isTested = /^(\[|test\b)/.test(textOf(commands[0]!))
    const walk = (): void =>
      commands.forEach((command, at) => {
        const before = this.trace.runs.length
        if (operators[at - 1] === '||') this.perhaps(() => this.visit(command))
        else this.visit(command)
        // `./a || sh a` expects the first to fail.
        const last = this.trace.runs[before]
        if (last && operators[at] === '||' && this.startsAgain(commands[at + 1]!, nameOf(last.place)))
          this.trace.runs.length = before
      })
    if (isTested) this.branch(commands[0]!, () => this.perhaps(walk))
    else walk()
  }

  private startsAgain(node: SyntaxNode, name: string): boolean {
    if (node.type !== 'Command' || !INTERPRETERS.test(node.name?.value ?? '')) return false
    return node.args.some(({text}) => text.includes(name))
  }

  private command({name, args, prefix}: Command): void {
    for (const word of [...prefix, ...args]) if (word.type === 'Assignment') this.variables.delete(word.name)
    if (!name) return
    const words = [name, ...args].map(word => (word.type === 'Word' ? this.valueOf(word) : word.text))
    this.execute(words, name.pos)
  }

  private execute(all: string[], offset: number, needsShebang = false): void {
    const words = unwrapped(all)
    const [program, ...rest] = words
    if (program === undefined || /^(echo|printf|:)$/.test(program)) return
    if (/^(cd|pushd|popd)$/.test(program)) return this.move(program, rest)
    const name = nameOf(program)
    const operand = rest.find(word => !/^[-+]|^(pipefail|errexit)$/.test(word))
    if (SHELLS.test(name) && operand && /^-[a-z]*c$/.test(rest[rest.indexOf(operand) - 1] ?? '')) {
      const inner = new Snippet(operand, '', this.snippet.lineOf(name, offset))
      return void new Shell(this.trace, {...this.setting, folder: this.folder, isSure: this.isSure}).run(
        inner,
      )
    }
    const {trace, folder} = this
    trace.alterations.push(...alterationsBy(words, folder))
    for (const word of rest) if (/[\s(]/.test(word)) this.lookForChmod(word)
    if (INTERPRETERS.test(name) && operand) trace.started.push(resolve(folder, operand))

    const place = program.includes('/') ? resolve(folder, program) : program
    trace.started.push(place)
    trace.commandNames.add(name)
    if (this.isSure && isPlain(place)) {
      const isForHire = this.setting.isForHire?.(program)
      // A wrapper may hand a file without a shebang to `sh`, as glibc's `execvp` does.
      const isBare = needsShebang && words.length === all.length
      // Counting lines takes a pass over the snippet, which commands from the `PATH` are not worth.
      const line = /[./]/.test(program) ? this.lineOf(name, offset) : this.snippet.line
      trace.runs.push({place, line, needsShebang: isBare, isForHire})
    }
    if (SWITCHES_TREE.test(words.join(' '))) this.isSure = false
    if (MAY_MOVE.test(program)) this.folder = UNKNOWN
  }

  private lineOf(name: string, offset: number): number {
    this.trace.spend(this.snippet.raw.length / 256)
    return this.snippet.lineOf(name, offset)
  }

  private move(command: string, words: string[]): void {
    const to = words.find(word => !/^-[LP-]$/.test(word))
    if (command === 'pushd') this.pushed.push(this.folder)
    if (command === 'popd') this.folder = this.pushed.pop() ?? UNKNOWN
    else this.folder = to === undefined || /^[-+]/.test(to) ? UNKNOWN : resolve(this.folder, to)
  }

  /** Text that another program may run, in a folder and a language that are not known. */
  private lookForChmod(text: string): void {
    if (!text.includes('chmod')) return
    const {alterations} = this.trace
    const known = alterations.length
    new Shell(this.trace, {folder: UNKNOWN, isSure: false}).run(this.snippet.withText(text))
    if (alterations.length === known) alterations.push(ANY_CHMOD)
  }

  private valueOf({text, value, parts}: Word): string {
    const whole = parts ? parts.map(part => this.valueOfPart(part)).join('') : value
    return text.startsWith('~') ? whole.replace(/^~[^/]*/, UNKNOWN) : whole.replaceAll(WILD + WILD, UNKNOWN)
  }

  private valueOfPart(part: WordPart): string {
    switch (part.type) {
      case 'Literal':
      case 'SingleQuoted':
      case 'AnsiCQuoted':
        return part.value
      case 'DoubleQuoted':
        return part.parts.map(inner => this.valueOfPart(inner)).join('')
      case 'Glob':
        return WILD
      case 'SimpleExpansion':
      case 'ParameterExpansion': {
        const name = /^\$\{?(\w+)\}?$/.exec(part.text)?.[1] ?? ''
        return name === 'PWD' ? this.folder : (this.variables.get(name) ?? UNKNOWN)
      }
      default:
        return /^(\$\(pwd\)|`pwd`)$/.test(part.text) ? this.folder : UNKNOWN
    }
  }
}
