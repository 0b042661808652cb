// What a plan is made of, and how its lines are put into an attributes file.
import {groupBy} from '../../util/collections'

/** With `text=auto`, git leaves a file that is stored with CRLF alone. With plain `text`, it shows it as modified. */
export const KEEP_LF = 'text=auto eol=lf'

/** There is no negation in a pattern, so an exception takes back what the lines above it set. */
export const UNSET = '!text !eol'

/** The sections of a plan with their comments, in the order in which they are written. A later line wins. */
const COMMENTS = {
  'no-extension': 'Files without an extension get LF, since scripts cannot run with CRLF.',
  'auto-for-all': 'Git stores text with LF, and gives each checkout the ending of its platform.',
  'lf-for-all': 'Text gets LF in every checkout.',
  scripts: 'These get LF in every checkout, since scripts and some other files fail with CRLF.',
  crlf: 'These get CRLF in every checkout.',
  'lf-data': 'These are stored with LF, and no checkout may add CRs.',
  exceptions: 'The lines above do not apply to these.',
  data: 'Git must keep the exact bytes of these.',
  binary: 'Git must never convert these, even if they look like text.',
  'lf-again': 'These get LF in every checkout all the same.',
  guards: 'The lines above would change what the lines below mean for these.',
}

export type Section = keyof typeof COMMENTS

export interface PlannedLine {
  text: string
  section: Section
  /** How many of the tree's files it is for. */
  fileCount: number
}

/** At the `top`, lines can override none of the user's. At the `end`, they override all of them. */
export type Place = 'top' | 'end'

/** `scripts` keeps them LF, `all-text` covers the whole repository, and `rescue` keeps git from corrupting a file. */
export type Purpose = 'scripts' | 'all-text' | 'rescue'

/** Lines that are added together or not at all, such as a wildcard and its exceptions. */
export interface LineGroup {
  purpose: Purpose
  file: string
  place: Place
  lines: PlannedLine[]
  /** The files that they protect. */
  paths: string[]
}

/** In the order in which they must be written, and without repeats. */
export function inOrder(lines: PlannedLine[]): PlannedLine[] {
  const sections = Object.keys(COMMENTS)
  const distinct = new Map(lines.map(line => [line.text, line]))
  return [...distinct.values()].sort(
    (left, right) => sections.indexOf(left.section) - sections.indexOf(right.section),
  )
}

/** Lines that only name scripts or binaries speak for themselves. Any others get their comments. */
export function withComments(lines: PlannedLine[]): string[] {
  const ordered = inOrder(lines)
  if (ordered.every(({section}) => section === 'scripts' || section === 'binary')) {
    return ordered.map(({text}) => text)
  }

  const written: string[] = []
  for (const [section, members] of groupBy(ordered, line => line.section)) {
    if (written.length > 0) written.push('')
    written.push(`# ${COMMENTS[section]}`)
    for (const {text} of members) written.push(text)
  }
  return written
}

const BOM = /^(\xef\xbb\xbf|\ufeff)/
// For all files, or for those with a dot. Git takes a value of `text` that it does not know for `!text`.
const GENERAL_RESET = /^(\*|"?.*\*\.\*"?)(\s+(!text|!eol|text=(?!auto\b|input\b)\S+))+$/

function isComment(line: string): boolean {
  return line.startsWith('#')
}

function trimmedLines(text: string): string[] {
  const lines = text.replace(BOM, '').split('\n')
  if (lines.at(-1) === '') lines.pop()
  return lines.map(line => line.trim())
}

/** Whether these are the two lines that give LF to the files without an extension. */
function isPair(first: string, second: string): boolean {
  const expected = first.replace(/("?) text=auto eol=lf$/, `.*$1 ${UNSET}`)
  return expected !== first && expected === second
}

/**
 * How many lines of an attributes file stay above those that go at its top: a heading that a blank line sets apart,
 * and opening lines that would unset whatever came before them.
 */
export function linesAboveTop(text: string): number {
  const lines = trimmedLines(text)
  const firstOther = lines.findIndex(line => !isComment(line))
  let count = firstOther > 0 && lines[firstOther] === '' ? firstOther : 0

  for (const [index, line] of lines.entries()) {
    if (line === '' || isComment(line) || isPair(line, lines[index + 1] ?? '')) continue
    if (!GENERAL_RESET.test(line)) break
    count = index + 1
  }
  return count > 0 && lines[count] === '' ? count + 1 : count
}

interface Insertion {
  lines: string[]
  place: Place
  /** The characters that end a line. */
  newline: string
}

/** Adds lines to the text of an attributes file. No comment comes to stand over lines that it is not about. */
export function withLinesAdded(text: string, {lines, place, newline}: Insertion): string {
  const bom = BOM.exec(text)?.[0] ?? ''
  const oldLines: string[] = text.slice(bom.length).match(/[^\n]*\n|[^\n]+/g) ?? []
  const position = place === 'top' ? linesAboveTop(text) : oldLines.length
  let above = oldLines.slice(0, position).join('')
  const below = oldLines.slice(position).join('')
  if (above !== '' && !above.endsWith('\n')) above += newline

  const linesAbove = trimmedLines(above)
  const paragraph = linesAbove.slice(linesAbove.lastIndexOf('') + 1)
  const hasComments = lines.some(isComment)
  const isSetApart = paragraph.some(isComment) || (hasComments && paragraph.length > 0)
  // Git ignores a line that starts with a byte-order mark whenever it reads the file from the index.
  const followsBom = bom !== '' && above === ''

  const added = [...lines]
  if (isSetApart || followsBom) added.unshift('')
  if (hasComments && /^[^\r\n]/.test(below)) added.push('')
  return bom + above + added.join(newline) + newline + below
}
