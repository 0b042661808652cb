// Reads .hgeol as Mercurial's eol extension does.
import {getOrCreate} from '../util/collections'
import {byteString} from '../util/paths'
import {clipped, code} from '../util/text'
import {PatternList, type PatternRule} from './glob/pattern-list'
import {compileMercurialPattern} from './hgeol-patterns'
import {
  decodePolicy,
  iniLines,
  originOf,
  type Origin,
  type PolicyFile,
  type Report,
  type SyntaxProblem,
  type WithOrigin,
} from './policy-file'

export type Style = 'lf' | 'crlf' | 'native' | 'bin'

export interface HgeolFile {
  /** The first match wins. Paths must be passed with one character per byte. */
  rules: PatternList<WithOrigin<Style>>
  native: 'lf' | 'crlf'
  onlyConsistent: boolean
  /** The line that turns `fix-trailing-newline` on. */
  trailingNewline?: Origin
  syntaxProblems: SyntaxProblem[]
}

type Entry = WithOrigin<string>
type Section = Map<string, Entry>

/** The values that a key can have, in lower case, and what to say of any other. */
interface Choices<Value> {
  values: Value[]
  remedy: string
}

const STYLES: Choices<Style> = {
  values: ['lf', 'crlf', 'native', 'bin'],
  remedy: 'write `LF`, `CRLF`, `native` or `BIN`',
}
const NATIVE_ENDINGS: Choices<'lf' | 'crlf'> = {
  values: ['lf', 'crlf'],
  remedy: 'write `LF` or `CRLF`',
}
const YES = ['1', 'yes', 'true', 'on', 'always']
const NO = ['0', 'no', 'false', 'off', 'never']
const BOOLEANS: Choices<string> = {
  values: [...YES, ...NO],
  remedy: 'write `True` or `False`',
}

export async function readHgeol(file: PolicyFile): Promise<HgeolFile> {
  const problems: SyntaxProblem[] = []
  const sections = readSections(file, problems)

  const rules = await readPatterns(file, sections.get('patterns'), problems)
  const native = readNative(sections.get('repository')?.get('native'), problems)

  const eolSection = sections.get('eol')
  const onlyConsistent = readBoolean(eolSection?.get('only-consistent'), problems) ?? true
  const trailingEntry = eolSection?.get('fix-trailing-newline')
  const fixesTrailingNewline = readBoolean(trailingEntry, problems) ?? false

  return {
    rules,
    native,
    onlyConsistent,
    trailingNewline: fixesTrailingNewline ? trailingEntry?.origin : undefined,
    syntaxProblems: problems,
  }
}

async function readPatterns(
  file: PolicyFile,
  section: Section | undefined,
  problems: SyntaxProblem[],
): Promise<HgeolFile['rules']> {
  // Mercurial never converts its own files, unless the section sets this very pattern.
  const builtIn = {value: 'BIN', origin: originOf(file.path, 0, '.hg* = BIN')}
  const entries = new Map([['.hg*', builtIn], ...(section ?? [])])

  const rules: PatternRule<WithOrigin<Style>>[] = []
  for (const [pattern, entry] of entries) {
    const style = readChoice(entry, STYLES, problems)
    if (!style) continue

    const {origin} = entry
    const where = `${file.path}:${origin.line}`
    const matcher = await compileMercurialPattern(byteString(pattern), where)
    rules.push({matcher, value: {value: style, origin}})
  }
  return new PatternList(rules)
}

function readNative(entry: Entry | undefined, problems: SyntaxProblem[]): 'lf' | 'crlf' {
  if (!entry) return 'lf'

  const ending = readChoice(entry, NATIVE_ENDINGS, problems) ?? 'lf'
  if (ending === 'crlf' && entry.value !== 'CRLF') {
    problems.push({
      line: entry.origin.line,
      key: 'case',
      message: 'has `CRLF` in another letter case, which Mercurial reads as `LF` here',
      remedy: 'write `CRLF`',
      isTolerated: true,
    })
  }
  return ending
}

function readBoolean(entry: Entry | undefined, problems: SyntaxProblem[]): boolean | undefined {
  if (!entry) return undefined

  const word = readChoice(entry, BOOLEANS, problems)
  return word === undefined ? undefined : YES.includes(word)
}

function readChoice<Value>(
  entry: Entry,
  choices: Choices<Value>,
  problems: SyntaxProblem[],
): Value | undefined {
  const lowerCase = entry.value.toLowerCase()
  const choice = choices.values.find(value => value === lowerCase)
  if (choice === undefined) {
    problems.push({
      line: entry.origin.line,
      key: `value ${entry.value}`,
      message: `has the unknown value ${clipped(entry.value)}, which Mercurial ignores`,
      remedy: choices.remedy,
    })
  }
  return choice
}

/** The keys of each section other than `[patterns]`. */
const SECTION_KEYS = new Map([
  ['repository', ['native']],
  ['eol', ['native', 'only-consistent', 'fix-trailing-newline']],
])

/** Returns the sections by their names in lower case, and adds what is wrong to `problems`. */
function readSections(file: PolicyFile, problems: SyntaxProblem[]): Map<string, Section> {
  const decoded = decodePolicy(file)
  if (decoded.isUtf16) {
    problems.push({
      line: 1,
      key: 'utf-16',
      message: 'is saved as UTF-16, which Mercurial cannot read',
      remedy: 'save it as UTF-8',
      isTolerated: true,
    })
  }

  const sections = new Map<string, Section>()
  let sectionName = ''
  for (const {text: untrimmed, line, report} of iniLines(decoded.text, problems)) {
    if (/^[ \t]/.test(untrimmed)) {
      report({
        key: 'indent',
        message: 'has an indented line, which Mercurial joins to the one above',
        remedy: 'remove the indentation',
        isTolerated: true,
      })
    }

    const text = untrimmed.trim()
    const header = /^\[([^[\]]+)\]\s*(?:[#;].*)?$/.exec(text)?.[1]
    if (header) {
      sectionName = readSectionName(header, report)
      continue
    }

    const equals = text.indexOf('=')
    if (equals < 1 || sectionName === '') {
      report({
        key: 'line',
        message: 'has a line that is not a setting inside a section, so it is not read',
        remedy: 'write `PATTERN = STYLE` under `[patterns]`',
      })
      continue
    }

    const key = readKey(text.slice(0, equals).trim(), sectionName, report)
    const value = text.slice(equals + 1).trim()
    const section = getOrCreate(sections, sectionName, () => new Map())
    // A key that is set again moves to the end, which changes the first match.
    section.delete(key)
    section.set(key, {value, origin: originOf(file.path, line, text, key)})
  }
  return sections
}

function readSectionName(header: string, report: Report): string {
  const name = header.trim().toLowerCase()
  if (name !== 'patterns' && !SECTION_KEYS.has(name)) {
    report({
      key: `section ${header}`,
      message: `has the unknown section ${clipped(header)}, which Mercurial ignores`,
      remedy: 'write `[patterns]`, `[repository]` or `[eol]`',
    })
  } else if (name !== header) {
    report({
      key: `section case ${header}`,
      message: `has ${code(header)}, which Mercurial knows only as ${code(name)}`,
      remedy: `write \`[${name}]\``,
      isTolerated: true,
    })
  }
  return name
}

function readKey(text: string, sectionName: string, report: Report): string {
  const key = sectionName === 'patterns' ? text : text.toLowerCase()

  const knownKeys = SECTION_KEYS.get(sectionName)
  if (knownKeys && !knownKeys.includes(key)) {
    report({
      key: `key ${key}`,
      message: `has the unknown key ${clipped(key)}, which Mercurial ignores`,
      remedy: `write ${knownKeys.map(code).join(' or ')}`,
    })
  }
  if (key.startsWith('[')) {
    report({
      key: 'bracket',
      message:
        'has a pattern that starts with `[`, which Mercurial reads as a new section, so it ignores the patterns below',
      remedy: 'put `glob:` before it',
    })
  }
  return key
}
