// Finds a shebang, or a failed attempt at one, in the first bytes of a file.
import {UTF8_BOM} from '../../util/content'
import {isKnownInterpreter} from '../file-types/languages'

export type Flaw = 'bom' | 'blanks' | 'marker' | 'typo' | 'below-comments' | 'wide'

/** Offsets count bytes from the start of the file, and text has one character per byte. */
export interface ShebangLine {
  /** Why the kernel does not see a shebang here. Empty if the line is well formed. */
  flaws: Flaw[]
  /** `#!`, or what was typed for it. */
  marker: string
  /** All that follows the marker, without the ending. */
  text: string
  line: number
  /** All that comes before the marker. */
  above: string
  textStart: number
  textEnd: number
  /** Empty at the end of the file, and for a line longer than the bytes that were looked at. */
  ending: string
}

const BLANKS = /^[ \t\r\n]*/
const SWAPPED_MARKER = /^(?:!#|#[ \t]+!)(?=[ \t]*\/[\w.-]+\/)/
const HALF_MARKER = /^[#!](?=(?:\/usr(?:\/local)?)?\/bin\/([\w.+-]+)(?:[ \t\r\n]|$))/
// One stray character before `#!`, or a wrong key in it. A character beyond ASCII has several bytes.
const TYPO =
  /^(?:(?:[^ \t\r\n]|[\x80-\xff]{2,6})#!|#[1~@|]|[3$@%]!)(?=[ \t]*(?:\/usr(?:\/local)?)?\/bin\/[\w.+-]+(?:[ \t\r\n]|$))/
const ABSOLUTE = /^#![ \t]*\//
const RUST_ATTRIBUTE = /^#!\s*\[/
const BELOW_COMMENTS = /^[ \t]*#![ \t]*\/(?:[\w.-]+\/)+[\w.+-]+(?:[ \t\r]|$)/

/** `crEndsLines` is true for a file without any LF. */
export function findShebangLine(head: string, crEndsLines: boolean): ShebangLine | undefined {
  const bomLength = head.startsWith(UTF8_BOM) ? UTF8_BOM.length : 0
  const flaws: Flaw[] = bomLength ? ['bom'] : []
  const start = bomLength + BLANKS.exec(head.slice(bomLength))![0].length
  const rest = head.slice(start)
  const isIndented = start > bomLength
  const lineAt = (offset: number, marker: string, ...more: Flaw[]): ShebangLine => {
    const [lineBreak, textStart] = [crEndsLines ? '\r' : '\n', offset + marker.length]
    const breakAt = head.indexOf(lineBreak, textStart)
    let textEnd = breakAt < 0 ? head.length : breakAt
    while (breakAt >= 0 && head[textEnd - 1] === '\r') textEnd--
    const [above, text] = [head.slice(0, offset), head.slice(textStart, textEnd)]
    const [line, ending] = [above.split(lineBreak).length, head.slice(textEnd, breakAt + 1)]
    return {flaws: [...flaws, ...more], marker, text, line, above, textStart, textEnd, ending}
  }

  if (RUST_ATTRIBUTE.test(rest)) return undefined
  if (rest.startsWith('#!') && !isIndented) return lineAt(start, '#!')
  if (ABSOLUTE.test(rest)) return lineAt(start, '#!', 'blanks')
  const marker = mistypedMarker(rest)
  if (marker) {
    return isIndented ? lineAt(start, marker, 'blanks', 'marker') : lineAt(start, marker, 'marker')
  }
  const below = offsetBelowComments(head, start, crEndsLines)
  if (below !== undefined) return lineAt(below, '#!', 'below-comments')
  const typo = isIndented ? undefined : TYPO.exec(rest)?.[0]
  return typo ? lineAt(start, typo, 'typo') : undefined
}

function mistypedMarker(text: string): string | undefined {
  const half = HALF_MARKER.exec(text)
  // `#/usr/bin/install is needed` is a comment, so a lone `#` or `!` counts only before an interpreter.
  if (half) return half[1] === 'env' || isKnownInterpreter(half[1]!) ? half[0] : undefined
  return SWAPPED_MARKER.exec(text)?.[0]
}

function offsetBelowComments(
  head: string,
  start: number,
  crEndsLines: boolean,
): number | undefined {
  if (!head.includes('#!')) return undefined
  let isInBlock = false
  for (const {0: line, index} of head.slice(start).matchAll(crEndsLines ? /[^\r]+/g : /[^\n]+/g)) {
    if (!isInBlock && BELOW_COMMENTS.test(line)) return start + index + line.indexOf('#!')
    if (isInBlock || /^\s*\/\*/.test(line)) isInBlock = !line.includes('*/')
    else if (!/^\s*(#|\/\/|$)/.test(line)) return undefined
  }
  return undefined
}

/** The text of a shebang, as the kernel and `env` read it. */
export interface Command {
  /** What the kernel starts. */
  program: string
  /** The rest of the line, which the kernel passes as one argument. */
  argument: string
  usesEnv: boolean
  /** Whether `env -S` splits the argument. */
  isSplit: boolean
  /** The program, or what `env` would start. Empty if there is none. */
  interpreter: string
  /** The offset of the interpreter in the text. */
  interpreterAt: number
  /** The interpreter without folder or quotes. */
  name: string
}

const ENV_OPTION_WITH_VALUE = /^(-[iv0]*[uCPa]|--unset|--chdir|--argv0)$/
const ENV_SPLIT = /^(-[iv0]*S|--split-string=?)/
const PLACEHOLDER =
  /@[\w.-]+@|\{\{|\{%|\{\w+\}|\$(?!HOME\b)[{(\w]|%\w+%|%[({]\w|<%|<\w+>|__[A-Z]\w*__|\[%/

export function parseCommand(text: string): Command {
  const [first, ...rest] = text.matchAll(/[^ \t]+/g)
  const program = first?.[0] ?? ''
  const argument = rest[0]
    ? text.slice(rest[0].index, rest.at(-1)!.index + rest.at(-1)![0].length)
    : ''
  const usesEnv = programName(program) === 'env'
  const at = first?.index ?? 0
  const [interpreter, interpreterAt] = usesEnv
    ? programAfterEnv(text, at + program.length)
    : [program, at]
  const isSplit = usesEnv && ENV_SPLIT.test(argument)
  return {
    program,
    argument,
    usesEnv,
    isSplit,
    interpreter,
    interpreterAt,
    name: programName(interpreter),
  }
}

function programAfterEnv(text: string, from: number): [word: string, at: number] {
  let isValue = false
  for (const match of text.slice(from).matchAll(/(?:"[^"]*"|'[^']*'|[^ \t])+/g)) {
    const skipped = ENV_SPLIT.exec(match[0])?.[0].length ?? 0
    const word = match[0].slice(skipped)
    if (!isValue && word && !word.startsWith('-') && !word.includes('=')) {
      return [word, from + match.index + skipped]
    }
    isValue = !isValue && ENV_OPTION_WITH_VALUE.test(word)
  }
  return ['', text.length]
}

function programName(path: string): string {
  const parts = path.replace(/["']|\xc2?\xa0/g, '').split(/[/\\]/)
  return (parts.findLast(part => part !== '') ?? '').replace(/\.exe$/i, '')
}

/** Whether a build step is meant to fill the interpreter in. */
export function hasPlaceholder({program, interpreter}: Command): boolean {
  return PLACEHOLDER.test(program) || PLACEHOLDER.test(interpreter)
}
