// A makefile's recipes. Only make can expand them, so a variable is unknown here.
// The parsers on npm list targets for editors, and keep neither the lines of recipes nor conditionals.
import {folderOf} from '../../util/paths'
import {noteText} from './free-text'
import {Job, type Caller, type TextFilter} from './job'
import {spend} from './limits'
import {inCheckout, isLiteral, resolve, UNKNOWN} from './places'
import {Shell, type Snippet} from './shell'
import {mentionsWindows} from './windows'

const COMMENT = /(?<!\\)#[^]*/
const DEFINE = /^((export|override) +)*define\b/
const RULE = /^(?<targets>[^:=]+)::?(?![:=])(?<afterColon>[^]*)/
const SHELL_FUNCTION = /\$\(shell ([^()]*)\)/g
const HARMLESS = /^((un)?export|vpath|undefine)\b|^\$[({](info|warning|error|shell|if)\b/
/** After these, a recipe is no longer lines that start with a tab and each run in their own `sh`. */
const CHANGES_RECIPES =
  /^\.(ONESHELL|RECIPEPREFIX|SHELLFLAGS(?!.*c$))\b|(^|[\s:])SHELL\s*[:?]*=(?!.*\b(ba|da|z|k)?sh\b)|\$[({]eval\b/
const CLOSING_BRACKETS = new Map([
  ['(', ')'],
  ['{', '}'],
])

export function makefile(caller: Caller): Job[] {
  return skimMakefile(caller, () => true)
}

/** Each command gets a new shell, so what it runs does not depend on those that are skipped. */
export function skimMakefile(caller: Caller, isRelevant: TextFilter): Job[] {
  const job = new Job(caller, {startedBy: /\bg?make\b/, isUnordered: true})
  const reader = new MakefileReader(job, isRelevant)

  for (const line of logicalLines(caller.text)) {
    reader.readLine(line)
  }

  return [job]
}

class MakefileReader {
  private readonly folder: string
  private readonly phonyTargets: Set<string>
  /** The open conditionals. One is doubtful if it is about Windows, or has no variable and so may be always false. */
  private readonly conditionals: {isDoubtful: boolean}[] = []
  private openDefines = 0
  private isInRule = false

  constructor(
    private readonly job: Job,
    private readonly isRelevant: TextFilter,
  ) {
    const {path, text} = job.caller

    // An included file runs in the folder of the makefile that includes it.
    this.folder = path.endsWith('.mk') ? UNKNOWN : inCheckout(folderOf(path))
    this.phonyTargets = phonyTargetsIn(text)
  }

  readLine(line: Snippet): void {
    const isRecipe = this.isInRule && this.openDefines === 0 && line.text.startsWith('\t')
    if (isRecipe) return this.run(line.text, line)

    const statement = line.text.replace(COMMENT, '').trim()
    if (DEFINE.test(statement)) {
      this.openDefines++
    } else if (this.openDefines > 0) {
      this.readDefinition(statement)
    } else if (/^(ifn?(eq|def)|else|endif)\b/.test(statement)) {
      this.readConditional(statement)
    } else if (statement !== '') {
      this.readStatement(statement, line)
    }
  }

  /** A line between `define` and `endef`, which any recipe may run. */
  private readDefinition(statement: string): void {
    if (/^endef\b/.test(statement)) this.openDefines--
    this.noteText(statement)
  }

  private readConditional(statement: string): void {
    if (statement.startsWith('endif')) {
      this.conditionals.pop()
      return
    }

    let isDoubtful = mentionsWindows(statement)
    if (statement.startsWith('else')) {
      const previousBranch = this.conditionals.pop()
      if (previousBranch?.isDoubtful) isDoubtful = true
    } else if (/^ifn?eq[^$]*$/.test(statement)) {
      isDoubtful = true
    }

    this.conditionals.push({isDoubtful})
  }

  /** A rule's first line, an assignment or a directive. */
  private readStatement(statement: string, line: Snippet): void {
    const {job} = this
    const expanded = expand(statement, this.folder)
    const {targets, afterColon = ''} = RULE.exec(expanded)?.groups ?? {}
    const isRule = targets !== undefined

    const isUnderstood = isRule || expanded.includes('=') || HARMLESS.test(statement)
    if (!isUnderstood || CHANGES_RECIPES.test(statement)) job.doubt()

    this.noteIncludes(expanded)

    // A variable may hold a command, also one that is set for a target, as in `all: A = b`.
    const setsTargetVariable = /^[^;]*=/.test(afterColon)
    if (!isRule || setsTargetVariable) this.noteText(statement)

    for (const [, command = ''] of statement.matchAll(SHELL_FUNCTION)) {
      this.run(command, line)
    }

    this.isInRule = isRule
    job.isOnOtherCommit = false
    if (isRule) this.noteTargets(targets)

    const hasInlineRecipe = /^[^=;]*;/.test(afterColon)
    if (hasInlineRecipe) {
      const recipe = statement.slice(statement.indexOf(';') + 1)
      this.run(recipe, line)
    }
  }

  private noteText(text: string): void {
    if (this.isRelevant(text)) noteText(this.job, text)
  }

  private noteIncludes(statement: string): void {
    const [directive = '', ...files] = statement.split(/\s+/)
    if (!/^[-s]?include$/.test(directive)) return

    for (const file of files) {
      this.job.start('make', [resolve(this.folder, file)])
    }
  }

  /** Make builds a target anew, and the result may be executable. */
  private noteTargets(targets: string): void {
    for (const target of targets.trim().split(/\s+/)) {
      if (this.phonyTargets.has(target) || target === '%' || !isLiteral(target)) continue

      const pattern = target.replace('%', UNKNOWN)
      this.job.change('mention', [resolve(this.folder, `./${pattern}`)])
    }
  }

  /** Each command gets a new shell. */
  private run(command: string, line: Snippet): void {
    if (!this.isRelevant(command)) return

    spend(this.conditionals.length)
    const isCertain = !this.conditionals.some(conditional => conditional.isDoubtful)
    const text = expand(command, this.folder).replace(/^[\s@+-]+/, '')

    const shell = new Shell(this.job, this.folder, {isCertain})
    shell.run({...line, text})
  }
}

function phonyTargetsIn(text: string): Set<string> {
  const targets = new Set<string>()

  for (const [, list = ''] of text.matchAll(/^\.PHONY *:(.*)/gm)) {
    for (const target of list.split(/\s+/)) {
      targets.add(target)
    }
  }

  return targets
}

/** A backslash joins a line to the next. */
function* logicalLines(text: string): Generator<Snippet> {
  let line = 1

  for (const raw of text.split(/(?<!\\)\n/)) {
    yield {text: raw.replaceAll('\\\n\t', '\\\n'), raw, line}
    line += raw.split('\n').length
  }
}

/** The text as the shell gets it. */
function expand(text: string, folder: string): string {
  let result = ''
  let offset = 0

  for (;;) {
    const dollar = text.indexOf('$', offset)
    if (dollar < 0) return result + text.slice(offset)

    const last = lastIndexOfReference(text, dollar)
    const isEscapedDollar = text.charAt(dollar + 1) === '$'
    const insideBrackets = text.slice(dollar + 2, last)

    result += text.slice(offset, dollar)
    result += isEscapedDollar ? '$' : valueOfReference(insideBrackets, folder)
    offset = last + 1
  }
}

/** A reference is `$` and one character, or `$` and a pair of brackets, which may nest. */
function lastIndexOfReference(text: string, dollar: number): number {
  const opening = text.charAt(dollar + 1)
  const closing = CLOSING_BRACKETS.get(opening)
  if (!closing) return dollar + 1

  let depth = 0
  for (let index = dollar + 1; index < text.length; index++) {
    if (text[index] === opening) depth++
    if (text[index] === closing) depth--
    if (depth === 0) return index
  }

  return text.length
}

function valueOfReference(reference: string, folder: string): string {
  if (reference === 'CURDIR' || reference === 'shell pwd') {
    spend(folder.length)
    return folder
  }

  if (reference === 'MAKE' || reference === 'INSTALL') return reference.toLowerCase()
  if (/^(info|warning|error) /.test(reference)) return ''
  if (/chmod/i.test(reference)) return 'chmod'
  return UNKNOWN
}
