// Finds what git does not read as the author of a .gitattributes intended.
import {code, listed, shown, words} from '../../util/text'
import type {PolicyText, Report, SyntaxProblem} from '../policy-file'
import type {AttributeLine} from './line'
import type {Assignment} from './resolve'

interface EolAttribute {
  /** What git accepts after `=`. */
  values: string[]
  /** What to suggest in place of any other value. */
  usualForms: string[]
}

const TEXT_ATTRIBUTE: EolAttribute = {
  values: ['auto', 'input'],
  usualForms: ['text', 'text=auto', '-text'],
}

/** The attributes that decide line endings. */
const EOL_ATTRIBUTES = new Map<string, EolAttribute>([
  ['text', TEXT_ATTRIBUTE],
  ['crlf', TEXT_ATTRIBUTE],
  ['eol', {values: ['lf', 'crlf'], usualForms: ['eol=lf', 'eol=crlf']}],
  ['binary', {values: [], usualForms: ['binary']}],
])

const MISTAKEN_NAMES = words('lf auto end_of_line autocrlf eof')

export function checkLine({pattern, assignments}: AttributeLine, report: Report): void {
  if (hasBraceList(pattern)) {
    report({
      key: `braces ${pattern}`,
      message: `has braces in ${shown(pattern)}, which git does not expand, so the line matches nothing`,
      remedy: 'write one line for each alternative',
    })
    return
  }

  if (pattern.endsWith('/') && setsEndings(assignments)) {
    report({
      key: `folder ${pattern}`,
      message: `has the pattern ${shown(pattern)}, which matches a folder and none of the files in it`,
      remedy: `write ${shown(`${pattern}**`)}`,
    })
    return
  }

  const spaced = pattern.replace(/(?<=^\*(\.\w+)?)(?=(text=auto|eol=lf|eol=crlf)$)/, ' ')
  if (spaced !== pattern) {
    report({
      key: `no space ${pattern}`,
      message: `has no space after the pattern in ${shown(pattern)}, so the line matches nothing`,
      remedy: `write ${shown(spaced)}`,
    })
    return
  }

  for (const assignment of assignments) checkAssignment(assignment, report)
}

function hasBraceList(pattern: string): boolean {
  const hasOpeningBrace = /^[^{]*(?<!\\)\{/.test(pattern)
  return hasOpeningBrace && pattern.includes(',') && pattern.includes('}')
}

export function setsEndings(assignments: Assignment[]): boolean {
  return assignments.some(([name]) => EOL_ATTRIBUTES.has(name))
}

function checkAssignment([name, state]: Assignment, report: Report): void {
  const lowerName = name.toLowerCase()
  if (MISTAKEN_NAMES.has(lowerName)) {
    report({
      key: `name ${name}`,
      message: `has ${shown(name)}, which git does not know and ignores`,
      remedy: 'write `text=auto`, `eol=lf` or `eol=crlf`',
    })
    return
  }

  const attribute = EOL_ATTRIBUTES.get(lowerName)
  if (!attribute) return

  if (name !== lowerName) {
    report({
      key: `case ${name}`,
      message: `has ${shown(name)}, which git knows only in lower case`,
      remedy: `write ${code(lowerName)}`,
    })
  } else if (name === 'eol' && state === true) {
    reportUnknownValue(name, attribute.usualForms, report)
  } else if (typeof state === 'string' && !attribute.values.includes(state)) {
    const lowerValue = state.toLowerCase()
    const isOnlyCaseWrong = attribute.values.includes(lowerValue)
    const suggestions = isOnlyCaseWrong ? [`${name}=${lowerValue}`] : attribute.usualForms
    reportUnknownValue(`${name}=${state}`, suggestions, report)
  }
}

function reportUnknownValue(word: string, suggestions: string[], report: Report): void {
  report({
    key: `value ${word}`,
    message: `has ${shown(word)}, a value that git does not know and ignores`,
    remedy: `write ${listed(suggestions.map(code), 'or')}`,
  })
}

export function checkEncoding({text, isUtf16, hasUtf8Bom}: PolicyText): SyntaxProblem | undefined {
  const line = 1
  const remedy = 'save it as UTF-8 without a byte-order mark, with LF endings'
  if (isUtf16) {
    const message = 'is saved as UTF-16, so git reads none of it'
    return {line, key: 'utf-16', message, remedy, isWholeFile: true}
  }

  const hasOnlyCrEndings = !text.includes('\n') && /\r[^\r]/.test(text)
  if (hasOnlyCrEndings) {
    const message = 'ends its lines in CR alone, so git reads them as one line'
    return {line, key: 'cr', message, remedy, isWholeFile: true}
  }

  const startsWithBlankOrComment = /^[ \t]*(#|\r|\n|$)/.test(text)
  if (hasUtf8Bom && !startsWithBlankOrComment) {
    const message =
      'starts with a byte-order mark, so git ignores its first line whenever it reads the file from the index'
    return {line, key: 'bom', message, remedy, isTolerated: true}
  }
  return undefined
}
