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
import {HOME, isLiteral, resolve, UNKNOWN} from './places'
import {Job, type Caller, type Need} from './job'
import {spend} from './limits'
import {SHELLS, unwrapped, noteCommand, noteText} from './commands'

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
