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
  textBefore: string
  textStart: number
  textEnd: number
  /** Empty at the end of the file, and for a line longer than the bytes that were looked at. */
  ending: string
}

/** Where a shebang starts, and what is wrong with it. */
interface Marker {
  text: string
  offset: number
  flaws: Flaw[]
}

type LineBreak = '\n' | '\r'

const NOT_BLANK = /[^ \t\r\n]/
const SWAPPED_MARKER = /^(?:!#|#[ \t]+!)(?=[ \t]*\/[\w.-]+\/)/
const HALF_MARKER = /^[#!](?=(?:\/usr(?:\/local)?)?\/bin\/(?<name>[\w.+-]+)(?:[ \t\r\n]|$))/
// One stray character before `#!`, or a wrong key in it. A character beyond ASCII has several bytes.
const TYPO =
  /^(?:(?:[^ \t\r\n]|[\x80-\xff]{2,6})#!|#[1~@|]|[3$@%]!)(?=[ \t]*(?:\/usr(?:\/local)?)?\/bin\/[\w.+-]+(?:[ \t\r\n]|$))/
const ABSOLUTE = /^#![ \t]*\//
const RUST_ATTRIBUTE = /^#!\s*\[/
const BELOW_COMMENTS = /^[ \t]*#![ \t]*\/(?:[\w.-]+\/)+[\w.+-]+(?:[ \t\r]|$)/
const BLOCK_COMMENT_START = /^\s*\/\*/
const COMMENT_OR_BLANK_LINE = /^\s*(#|\/\/|$)/

/** `lineBreak` is CR for a file without any LF. */
export function findShebangLine(head: string, lineBreak: LineBreak): ShebangLine | undefined {
  const hasBom = head.startsWith(UTF8_BOM)
  const marker = findMarker(head, hasBom ? UTF8_BOM.length : 0, lineBreak)
  if (!marker) return undefined

  const textBefore = head.slice(0, marker.offset)
  const textStart = marker.offset + marker.text.length
  const breakOffset = head.indexOf(lineBreak, textStart)

  let textEnd = head.length
  if (breakOffset >= 0) {
    textEnd = breakOffset
    while (head[textEnd - 1] === '\r') textEnd--
  }

  return {
    flaws: hasBom ? ['bom', ...marker.flaws] : marker.flaws,
    marker: marker.text,
    text: head.slice(textStart, textEnd),
    line: textBefore.split(lineBreak).length,
    textBefore,
    textStart,
    textEnd,
    ending: head.slice(textEnd, breakOffset + 1),
  }
}

function findMarker(head: string, start: number, lineBreak: LineBreak): Marker | undefined {
  const blankCount = head.slice(start).search(NOT_BLANK)
  if (blankCount < 0) return undefined

  const isIndented = blankCount > 0
  const offset = start + blankCount
  const rest = head.slice(offset)

  if (RUST_ATTRIBUTE.test(rest)) return undefined
  if (rest.startsWith('#!') && !isIndented) return {text: '#!', offset, flaws: []}
  if (ABSOLUTE.test(rest)) return {text: '#!', offset, flaws: ['blanks']}

  const mistyped = mistypedMarker(rest)
  if (mistyped) {
    const flaws: Flaw[] = isIndented ? ['blanks', 'marker'] : ['marker']
    return {text: mistyped, offset, flaws}
  }

  const commentsLength = offsetBelowComments(rest, lineBreak)
  if (commentsLength !== undefined) {
    return {text: '#!', offset: offset + commentsLength, flaws: ['below-comments']}
  }

  if (isIndented) return undefined
  const typo = TYPO.exec(rest)
  if (!typo) return undefined
  return {text: typo[0], offset, flaws: ['typo']}
}

function mistypedMarker(text: string): string | undefined {
  const name = HALF_MARKER.exec(text)?.groups?.name
  if (name === undefined) return SWAPPED_MARKER.exec(text)?.[0]

  // `#/usr/bin/install is needed` is a comment, so a lone `#` or `!` counts only before an interpreter.
  const isInterpreter = name === 'env' || isKnownInterpreter(name)
  return isInterpreter ? text.charAt(0) : undefined
}

/** The offset of a shebang that has only comments and blank lines above it. */
function offsetBelowComments(text: string, lineBreak: LineBreak): number | undefined {
  if (!text.includes('#!')) return undefined

  const linePattern = lineBreak === '\r' ? /[^\r]+/g : /[^\n]+/g
  let isInBlockComment = false
  for (const match of text.matchAll(linePattern)) {
    const line = match[0]
    if (isInBlockComment || BLOCK_COMMENT_START.test(line)) {
      isInBlockComment = !line.includes('*/')
      continue
    }

    if (BELOW_COMMENTS.test(line)) return match.index + line.indexOf('#!')
    if (!COMMENT_OR_BLANK_LINE.test(line)) return undefined
  }
  return undefined
}

/** The text of a shebang, as the kernel and `env` read it. */
export interface ShebangCommand {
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
  interpreterOffset: number
  /** The interpreter without folder or quotes. */
  name: string
}

const ENV_OPTION_WITH_VALUE = /^(-[iv0]*[uCPa]|--unset|--chdir|--argv0)$/
const ENV_SPLIT = /^(-[iv0]*S|--split-string=?)/
const PLACEHOLDER =
  /@[\w.-]+@|\{\{|\{%|\{\w+\}|\$(?!HOME\b)[{(\w]|%\w+%|%[({]\w|<%|<\w+>|__[A-Z]\w*__|\[%/
const ENV_WORD = /(?:"[^"]*"|'[^']*'|[^ \t])+/g
const QUOTE_OR_NO_BREAK_SPACE = /["']|\xc2?\xa0/g

interface Word {
  text: string
  offset: number
}

export function parseCommand(text: string): ShebangCommand {
  const [firstWord, ...otherWords] = text.matchAll(/[^ \t]+/g)
  const program: Word = {
    text: firstWord?.[0] ?? '',
    offset: firstWord?.index ?? 0,
  }
  const argument = spanOf(text, otherWords)

  const usesEnv = programName(program.text) === 'env'
  const programEnd = program.offset + program.text.length
  const interpreter = usesEnv ? programAfterEnv(text, programEnd) : program

  return {
    program: program.text,
    argument,
    usesEnv,
    isSplit: usesEnv && ENV_SPLIT.test(argument),
    interpreter: interpreter.text,
    interpreterOffset: interpreter.offset,
    name: programName(interpreter.text),
  }
}

/** The text from the first of the words to the last, with the blanks between them. */
function spanOf(text: string, words: RegExpExecArray[]): string {
  const first = words.at(0)
  const last = words.at(-1)
  if (!first || !last) return ''
  return text.slice(first.index, last.index + last[0].length)
}

/** The first word after `start` that is not an option, the value of an option, or a variable. */
function programAfterEnv(text: string, start: number): Word {
  let isOptionValue = false
  for (const match of text.slice(start).matchAll(ENV_WORD)) {
    if (isOptionValue) {
      isOptionValue = false
      continue
    }

    // `-S` needs no blank after it.
    const splitOption = ENV_SPLIT.exec(match[0])?.[0] ?? ''
    const word = match[0].slice(splitOption.length)
    const isProgram = word !== '' && !word.startsWith('-') && !word.includes('=')
    if (isProgram) return {text: word, offset: start + match.index + splitOption.length}

    isOptionValue = ENV_OPTION_WITH_VALUE.test(word)
  }
  return {text: '', offset: text.length}
}

function programName(path: string): string {
  const parts = path.replace(QUOTE_OR_NO_BREAK_SPACE, '').split(/[/\\]/)
  const name = parts.findLast(part => part !== '') ?? ''
  return name.replace(/\.exe$/i, '')
}

/** Whether a build step is meant to fill the interpreter in. */
export function hasPlaceholder({program, interpreter}: ShebangCommand): boolean {
  return PLACEHOLDER.test(program) || PLACEHOLDER.test(interpreter)
}
