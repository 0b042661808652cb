// A Makefile's recipes. Only make can expand one, so this reads the lines, and any variable is unknown.
// The parsers on npm list targets for editors, and keep neither recipes' lines nor conditionals.
import {folderOf} from '../../util/paths'
import {written} from './alterations'
import {placeOf, UNKNOWN, WILD} from './places'
import {FOR_WINDOWS, Shell} from './shell'
import {Snippet} from './snippet'
import type {Trace} from './trace'

const OTHER_SYNTAX = /^(\.RECIPEPREFIX\b|(export +|override +)?SHELL[ \t]*[:?]*=(?!.*\b(ba|da|z|k)?sh\b))/m
const ASSIGNMENT = /^[^:=]*(:{1,3}=|=)/

export function traceMakefile(text: string, trace: Trace, path: string): void {
  // An included file runs in the folder of whichever Makefile takes it in.
  const folder = path.endsWith('.mk') ? UNKNOWN : placeOf(folderOf(path))
  const [isOneShell, isPlainSyntax] = [/^\.ONESHELL\b/m.test(text), !OTHER_SYNTAX.test(text)]
  const conditions: string[] = []
  const isSure = (): boolean => isPlainSyntax && !conditions.some(condition => FOR_WINDOWS.test(condition))
  const phony = new Set(
    Array.from(text.matchAll(/^\.PHONY *:(.*)/gm), ([, names]) => names!.split(/\s+/)).flat(),
  )
  const filesAmong = (targets: string[]): string[] =>
    targets.filter(target => !phony.has(target) && target !== '%').map(target => target.replace('%', WILD))
  let rule: {target: string; shell?: Shell} | undefined
  let definitions = 0

  for (const line of logicalLines(text)) {
    const statement = line.text.replace(/(?<!\\)#[^]*/, '').trim()
    if (rule && definitions === 0 && line.text.startsWith('\t')) {
      if (!isOneShell || !rule.shell) rule.shell = new Shell(trace, {folder, isSure: true})
      rule.shell.isSure &&= isSure()
      rule.shell.run(line.withText(expanded(withoutPrefix(line.text), folder, rule.target)))
      continue
    }
    if (statement === '') continue
    if (statement.includes('chmod')) {
      const body = withoutPrefix(statement.replace(ASSIGNMENT, '').replace(/\$\(shell\b/g, '('))
      new Shell(trace, {folder: UNKNOWN, isSure: false}).run(line.withText(expanded(body, folder, UNKNOWN)))
    }
    if (/^((export|override) +)*define\b/.test(statement)) definitions++
    else if (definitions > 0) definitions -= Number(/^endef\b/.test(statement))
    else if (/^ifn?(eq|def)\b/.test(statement)) conditions.push(statement)
    else if (/^else\b/.test(statement)) conditions.push(`${conditions.pop()} ${statement}`.slice(0, 1000))
    else if (/^endif\b/.test(statement)) conditions.pop()
    else {
      for (const [, command] of statement.matchAll(/\$\(shell ([^()]*)\)/g))
        new Shell(trace, {folder, isSure: isSure()}).run(line.withText(expanded(command!, folder, UNKNOWN)))
      const [, heads, rest] = /^([^:=]+)::?(?![:=])([^]*)/.exec(expanded(statement, folder, UNKNOWN)) ?? []
      const targets = heads?.trim().split(/\s+/)
      rule = targets && {target: targets.length === 1 && !heads!.includes('%') ? targets[0]! : UNKNOWN}
      // Make builds a target anew, and what it leaves may have the bit.
      trace.alterations.push(...written(filesAmong(targets ?? []), folder, ['bit', 'shebang']))
      const inline = /^[^=;]*;([^]*)/.exec(rest ?? '')?.[1]
      if (inline) new Shell(trace, {folder, isSure: isSure()}).run(line.withText(withoutPrefix(inline)))
    }
    trace.spend(conditions.length)
  }
}

/** A backslash joins a line to the next. */
function* logicalLines(text: string): Generator<Snippet> {
  const lines = text.split('\n')
  for (let start = 0, end = 0; start < lines.length; start = ++end) {
    while (lines[end]?.endsWith('\\')) end++
    const raw = lines.slice(start, end + 1).join('\n')
    yield new Snippet(raw.replaceAll('\\\n\t', '\\\n'), raw, start + 1)
  }
}

function withoutPrefix(recipe: string): string {
  return recipe.replace(/^[\s@+-]+/, '')
}

/** The line as the shell gets it. */
function expanded(text: string, folder: string, target: string): string {
  const known = new Map(
    Object.entries({$: '$', '@': target, CURDIR: folder, 'shell pwd': folder, MAKE: 'make'}),
  )
  let result = ''
  for (let at = 0; at < text.length; at++) {
    if (text[at] !== '$') {
      result += text[at]
      continue
    }
    const [start, open] = [++at, text[at]]
    const close = open === '(' ? ')' : open === '{' ? '}' : undefined
    for (let depth = close ? 1 : 0; depth > 0 && ++at < text.length;)
      depth += Number(text[at] === open) - Number(text[at] === close)
    const name = close ? text.slice(start + 1, at) : (open ?? '')
    // A function's or a variable's text is lost here, so a `chmod` in it may be about any file.
    result += known.get(name) ?? (/chmod/i.test(name) ? `chmod +x ${UNKNOWN}` : UNKNOWN)
  }
  return result
}
