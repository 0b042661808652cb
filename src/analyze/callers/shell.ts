// Goes through shell commands without running them: in which folder each one runs, and whether it is certain to.
import {
  forEachChild,
  type AndOr,
  type Assignment,
  type Command,
  type CommandArgument,
  type Pipeline,
  type Redirect,
  type SyntaxNode,
  type Word,
  type WordPart,
} from 'unbash'
import {nameOf} from '../../util/paths'
import {hasShellExtension, mayBeBuilt, mayBeCalled} from '../file-types/names'
import {noteCommand} from './commands'
import {mayHoldCommand, noteText} from './free-text'
import {Job, type Caller, type Need} from './job'
import {descend, spend} from './limits'
import {hasPlaceholder, HOME, isLiteral, resolve, UNKNOWN} from './places'
import {SHELLS, unwrapped} from './programs'
import {parseShell} from './shell-syntax'
import {mentionsWindows} from './windows'

/** Shell text. `raw` is how the caller spells it, with its quotes and line breaks, from `line` on. */
export interface Snippet {
  text: string
  raw: string
  line: number
}

interface ShellOptions {
  /** The commands are known to run on Linux or macOS. If not, they have effects but make no calls. */
  isCertain?: boolean
  /** The variables whose values are known. */
  variables?: ReadonlyMap<string, string>
}

const SHELL_SHEBANG = /^#!.*\b(ba|da|a|z|k)?sh\b/
const STARTS_WITH_TEST = /^(\[|test\b|false\b)/
const NEVER_TRUE = /^((if|while)\s+)?false\b/i
const OPTION = /^-[a-zA-Z-]|^(pipefail|errexit)$/
const WORKING_FOLDER = /^(\$\(pwd\)|`pwd`|\$PWD|\$\{PWD\})$/
const VARIABLE = /^\$\{?(\w+)\}?$/

/** A tracked script that a job runs. Only its effects count, since its working folder is not known. */
export function script(caller: Caller): Job {
  const {path, text} = caller
  const job = new Job(caller)

  if (hasShellExtension(path) || SHELL_SHEBANG.test(text)) {
    const shell = new Shell(job, UNKNOWN, {isCertain: false})
    shell.run({text, raw: '', line: 1})
  } else {
    noteText(job, text)
  }

  return job
}

/** One shell process. It adds the calls and effects of its commands to a job. */
export class Shell {
  private readonly variables: ReadonlyMap<string, string>
  /** The variables that the commands set, whose values are therefore not known. */
  private readonly assigned = new Set<string>()
  /** The stack of `pushd` and `popd`. */
  private readonly folderStack: string[] = []
  private snippet: Snippet = {text: '', raw: '', line: 1}
  private isCertain: boolean
  private isPiped = false

  constructor(
    private readonly job: Job,
    private folder: string,
    options: ShellOptions = {},
  ) {
    this.isCertain = options.isCertain ?? true
    this.variables = options.variables ?? new Map()
  }

  /** Each snippet goes on where the last one ended. */
  run(snippet: Snippet): void {
    this.snippet = snippet

    const tree = parseShell(snippet.text)
    if (tree) {
      this.visit(tree)
    } else {
      noteText(this.job, snippet.text)
      this.folder = UNKNOWN
    }
  }

  /** For a snippet that may run in this shell at any point, or never. Call it before the others. */
  runAtUnknownTime(snippet: Snippet): void {
    this.atUnknownTime(snippet.text, () => this.run(snippet))
  }

  /** For words that no shell reads, as in Docker's JSON form. There a bare name is looked up on the `PATH`. */
  exec(argv: string[], snippet: Snippet, {needsShebang}: {needsShebang: boolean}): void {
    this.snippet = snippet
    const command = unwrapped(argv)
    const [program] = command

    // A wrapper may hand a file without a shebang to `sh`, as glibc's `execvp` does.
    const isWrapped = command.length < argv.length
    const needs: Need[] =
      needsShebang && !isWrapped ? ['bit', 'shebang', 'content'] : ['bit', 'content']

    if (program) this.noteCall(program, 0, needs)
    this.execute(command)
  }

  private visit(node: SyntaxNode): void {
    descend(() => this.visitByType(node))
  }

  private visitByType(node: SyntaxNode): void {
    switch (node.type) {
      case 'If':
      case 'Case':
      case 'For':
      case 'ArithmeticFor':
      case 'While':
      case 'Select':
        return this.visitBranches(node)
      case 'Command':
        return this.visitCommand(node)
      case 'AndOr':
        return this.visitAndOr(node)
      case 'Pipeline':
        return this.visitPipeline(node)
      case 'Statement':
        if (node.background) return this.visitInSubshell(node)
        return this.visitChildren(node)
      case 'Subshell':
      case 'CommandExpansion':
      case 'ProcessSubstitution':
        return this.visitInSubshell(node)
      case 'Function':
        return this.atUnknownTime(this.textOf(node), () => this.visitChildren(node))
      case 'Assignment':
        return this.visitAssignment(node)
      case 'TestUnary':
        this.execute(['test', node.operator, this.valueOfWord(node.operand)])
        return this.visitChildren(node)
      case 'Redirect':
        return this.visitRedirect(node)
      case 'HereDocBody':
        return noteText(this.job, node.text)
      default:
        return this.visitChildren(node)
    }
  }

  private visitChildren(node: SyntaxNode): void {
    forEachChild(node, child => this.visit(child))
  }

  private visitInSubshell(node: SyntaxNode): void {
    this.inSubshell({isPiped: false}, () => this.visitChildren(node))
  }

  private visitBranches(node: SyntaxNode): void {
    const isCertain = mayRunOnUnix(this.textOf(node))

    forEachChild(node, child => {
      this.inBranch({isCertain}, () => this.visit(child))
    })
  }

  private visitPipeline(pipeline: Pipeline): void {
    if (pipeline.commands.length === 1) return this.visitChildren(pipeline)

    for (const command of pipeline.commands) {
      this.inSubshell({isPiped: true}, () => this.visit(command))
    }
  }

  private visitAndOr(list: AndOr): void {
    const {isCertain} = this
    const firstText = this.textOf(list.commands[0])

    if (STARTS_WITH_TEST.test(firstText)) {
      this.inBranch({isCertain: mayRunOnUnix(firstText)}, () => this.visitAndOrCommands(list))
    } else {
      this.visitAndOrCommands(list)
    }

    // The `exit` of `a || exit` may not have run.
    this.isCertain = isCertain
  }

  private visitAndOrCommands({commands, operators}: AndOr): void {
    for (const [index, command] of commands.entries()) {
      const isAfterOr = operators[index - 1] === '||'
      const isBeforeOr = operators[index] === '||'
      const mayFail = isBeforeOr && isRetry(this.textOf(command), this.textOf(commands[index + 1]))

      if (mayFail || isAfterOr) {
        this.inBranch({isCertain: !mayFail}, () => this.visit(command))
      } else {
        this.visit(command)
      }
    }
  }

  private visitAssignment(assignment: Assignment): void {
    const {name, text} = assignment
    this.assigned.add(name)

    // The commands of a substitution are visited as children.
    const hasSubstitution = /\$\(|`/.test(text)
    if (mayHoldCommand(text) && !hasSubstitution) noteText(this.job, text)

    this.visitChildren(assignment)
  }

  private visitRedirect(redirect: Redirect): void {
    const target = redirect.target ? this.valueOfWord(redirect.target) : UNKNOWN

    if (redirect.operator === '<') {
      this.execute(['cat', target])
    } else if (isLiteral(target)) {
      this.job.change('edit', [resolve(this.folder, target)])
    }

    this.visitChildren(redirect)
  }

  private visitCommand(command: Command): void {
    this.visitChildren(command)

    const {name, args, redirects} = command
    if (!name) return

    const values = [name, ...args].map(argument => this.valueOfArgument(argument))
    const argv = unwrapped(values)
    const [program = ':'] = argv

    const isOutputUsed = this.isPiped || redirects.length > 0
    if (/^(echo|printf|:)$/.test(program) && !isOutputUsed) return

    if (program.includes('/')) this.noteCall(program, name.pos, ['bit', 'content'])
    this.execute(argv, name.pos)
  }

  private inSubshell(options: {isPiped: boolean}, walk: () => void): void {
    const {folder, isCertain, isPiped} = this

    this.isPiped = options.isPiped
    walk()

    this.folder = folder
    this.isCertain = isCertain
    this.isPiped = isPiped
  }

  private inBranch(options: {isCertain: boolean}, walk: () => void): void {
    const {folder, isCertain} = this

    this.isCertain = isCertain && options.isCertain
    walk()
    this.isCertain = isCertain

    // After a `cd` that may not have run, the folder is not known.
    if (this.folder !== folder) this.folder = UNKNOWN
  }

  /** For commands that may run in any folder, or never, such as a function's. */
  private atUnknownTime(text: string, walk: () => void): void {
    const {folder} = this

    this.folder = UNKNOWN
    this.inBranch({isCertain: false}, walk)

    const mayChangeFolder = /\b(cd|pushd)\b/.test(text)
    if (!mayChangeFolder) this.folder = folder
  }

  /** `offset` is where the command starts in the snippet. */
  private execute(argv: string[], offset = 0): void {
    const [program, ...args] = argv
    if (program === undefined) return

    if (/^(cd|pushd|popd)$/.test(program)) return this.changeFolder(program, args)

    const inlineScript = inlineScriptOf(program, args)
    if (inlineScript) {
      const {isCertain, variables} = this
      const shell = new Shell(this.job, this.folder, {isCertain, variables})
      const line = this.lineOf(nameOf(program), offset)
      shell.run({text: inlineScript, raw: '', line})
    } else {
      noteCommand(this.job, argv, this.folder)
    }

    if (program === 'source' || program === '.') this.noteSource(args)
    if (program === 'exit') this.isCertain = false
    if (mayHideCd(program)) this.folder = UNKNOWN
  }

  private changeFolder(program: string, args: string[]): void {
    if (program === 'popd') {
      this.folder = this.folderStack.pop() ?? UNKNOWN
      return
    }

    if (program === 'pushd') this.folderStack.push(this.folder)

    // `cd`, `cd -` and `pushd +1` name no folder.
    const target = args.find(isOperand)
    if (target && !/^[-+]/.test(target)) {
      this.folder = resolve(this.folder, target)
    } else {
      this.folder = UNKNOWN
    }
  }

  private noteSource(args: string[]): void {
    const path = args.find(word => word !== '--') ?? ''
    const name = nameOf(path)

    if (name !== '' && !hasPlaceholder(name)) this.job.sourcedNames.add(name)
  }

  private noteCall(program: string, offset: number, needs: Need[]): void {
    const {job} = this
    const place = program.includes('/') ? resolve(this.folder, program) : program
    job.programs.add(place)
    if (!this.isCertain || job.isOnOtherCommit || !isLiteral(place)) return

    const file = job.locate(place)
    if (!file || !mayBeCalled(file.path) || mayBeBuilt(file.path)) return

    job.calls.push({
      ...file,
      caller: job.caller.path,
      line: this.lineOf(nameOf(program), offset),
      needs,
      until: job.effects.length,
    })
  }

  /** Offsets differ between a snippet's two spellings, but a name occurs equally often in both. */
  private lineOf(name: string, offset: number): number {
    const {text, raw, line} = this.snippet
    spend(raw.length / 8)

    const occurrence = text.slice(0, offset).split(name).length
    const gaps = raw.split(name).slice(0, -1)
    const textBefore = gaps.slice(0, occurrence).join('')
    return line + textBefore.split('\n').length - 1
  }

  private textOf(node: SyntaxNode | undefined): string {
    if (!node) return ''

    spend((node.end - node.pos) / 8)
    return this.snippet.text.slice(node.pos, node.end)
  }

  private valueOfArgument(argument: CommandArgument): string {
    return argument.type === 'Word' ? this.valueOfWord(argument) : argument.text
  }

  private valueOfWord(word: Word): string {
    const {text, parts} = word
    const value = parts ? this.valueOfParts(parts) : word.value

    // Unlike a variable, a wildcard cannot start an absolute path.
    if (parts?.[0]?.type === 'Glob') return `./${value}`
    if (text.startsWith('~')) return value.replace(/^~[^/]*/, HOME)
    return value
  }

  private valueOfParts(parts: readonly WordPart[]): string {
    return parts.map(part => this.valueOfPart(part)).join('')
  }

  private valueOfPart(part: WordPart): string {
    if (part.type === 'DoubleQuoted') return this.valueOfParts(part.parts)
    if (part.type === 'Literal' || part.type === 'SingleQuoted') return part.value

    const value = this.valueOfExpansion(part.text)
    spend(value.length)
    return value
  }

  private valueOfExpansion(text: string): string {
    if (WORKING_FOLDER.test(text)) return this.folder

    const name = VARIABLE.exec(text)?.[1] ?? ''
    if (this.assigned.has(name)) return UNKNOWN

    const fallback = name === 'HOME' ? HOME : UNKNOWN
    return this.variables.get(name) ?? fallback
  }
}

function mayRunOnUnix(condition: string): boolean {
  return !mentionsWindows(condition) && !NEVER_TRUE.test(condition)
}

/** As in `./a || sh a`, which expects the first command to fail. */
function isRetry(command: string, fallback: string): boolean {
  const [program = ''] = command.split(' ', 1)
  return command.includes('/') && fallback.includes(nameOf(program))
}

function isOperand(word: string): boolean {
  return !OPTION.test(word)
}

/** The text of `sh -c TEXT`. */
function inlineScriptOf(program: string, args: string[]): string | undefined {
  if (!SHELLS.test(nameOf(program))) return undefined

  const index = args.findIndex(isOperand)
  const option = args[index - 1] ?? ''
  return /^-[a-z]*c$/.test(option) ? args[index] : undefined
}

/** Whether the program runs, in this shell, text that may hold a `cd`. */
function mayHideCd(program: string): boolean {
  if (/^(\.|source|eval|alias)$/.test(program)) return true
  return !isLiteral(program) && !program.includes('/')
}
