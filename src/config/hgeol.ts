// Reads .hgeol as Mercurial's eol extension does.
import {posix} from 'node:path'
import {Failure, messageOf} from '../util/errors'
import {LIMITS} from '../util/limits'
import {byteString, folderOf} from '../util/paths'
import {clipped, code} from '../util/text'
import {PatternList, type Matcher, type PatternRule} from './glob/match'
import {checkPatternLength, compileGlob} from './glob/parse'
import {
  decodePolicy,
  isCatchAll,
  linesOf,
  NUL_PROBLEM,
  type Origin,
  type PolicyFile,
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

type Setting = WithOrigin<string>
type Section = Map<string, Setting>

const STYLES = ['lf', 'crlf', 'native', 'bin']
const YES = ['1', 'yes', 'true', 'on', 'always']
const NO = ['0', 'no', 'false', 'off', 'never']
const KEYS: Record<string, string[]> = {
  repository: ['native'],
  eol: ['native', 'only-consistent', 'fix-trailing-newline'],
}

export async function readHgeol(file: PolicyFile): Promise<HgeolFile> {
  const syntaxProblems: SyntaxProblem[] = []
  const sections = readSections(file, syntaxProblems)
  const choice = (setting: Setting | undefined, choices: string[], remedy: string): string | undefined => {
    if (!setting) return undefined
    if (choices.includes(setting.value.toLowerCase())) return setting.value.toLowerCase()
    const message = `has the unknown value ${clipped(setting.value)}, which Mercurial ignores`
    syntaxProblems.push({line: setting.origin.line, message, remedy})
    return undefined
  }
  const flag = (setting: Setting | undefined): boolean | undefined => {
    const value = choice(setting, [...YES, ...NO], 'write `True` or `False`')
    return value === undefined ? undefined : YES.includes(value)
  }

  const ownFiles = {file: file.path, line: 0, text: '.hg* = BIN', isCatchAll: false}
  const patterns: Section = new Map([
    ['.hg*', {value: 'BIN', origin: ownFiles}],
    ...(sections.get('patterns') ?? []),
  ])
  const rules: PatternRule<WithOrigin<Style>>[] = []
  for (const [pattern, setting] of patterns) {
    const style = choice(setting, STYLES, 'write `LF`, `CRLF`, `native` or `BIN`') as Style | undefined
    if (!style) continue
    const matcher = await compileMercurialPattern(byteString(pattern), `${file.path}:${setting.origin.line}`)
    rules.push({matcher, value: {value: style, origin: setting.origin}})
  }

  const native = sections.get('repository')?.get('native')
  const trailing = sections.get('eol')?.get('fix-trailing-newline')
  if (native?.value !== 'CRLF' && native?.value.toUpperCase() === 'CRLF') {
    const message = 'has `CRLF` in another letter case, which Mercurial reads as `LF` here'
    syntaxProblems.push({line: native.origin.line, message, remedy: 'write `CRLF`', isTolerated: true})
  }
  return {
    rules: new PatternList(rules),
    native: choice(native, ['lf', 'crlf'], 'write `LF` or `CRLF`') === 'crlf' ? 'crlf' : 'lf',
    onlyConsistent: flag(sections.get('eol')?.get('only-consistent')) ?? true,
    trailingNewline: flag(trailing) ? trailing!.origin : undefined,
    syntaxProblems,
  }
}

function readSections(file: PolicyFile, syntaxProblems: SyntaxProblem[]): Map<string, Section> {
  const {text: whole, isUtf16} = decodePolicy(file)
  const sections = new Map<string, Section>()
  let name = ''
  let line = 1
  const report = (message: string, remedy: string, isTolerated?: boolean): void => {
    syntaxProblems.push({line, message, remedy, isTolerated})
  }
  if (isUtf16) report('is saved as UTF-16, which Mercurial cannot read', 'save it as UTF-8', true)

  for (const [index, written] of linesOf(whole).entries()) {
    line = index + 1
    const text = written.trim()
    if (/^([#;]|[\0\r]*$)/.test(text)) continue
    if (/^[ \t]/.test(written))
      report('has an indented line, which Mercurial joins to the one above', 'remove the indentation', true)
    const header = /^\[([^[\]]+)\]\s*(?:[#;].*)?$/.exec(text)?.[1]
    const equals = text.indexOf('=')
    if (text.includes('\0')) {
      syntaxProblems.push({line, ...NUL_PROBLEM})
    } else if (header) {
      name = header.trim().toLowerCase()
      if (name !== 'patterns' && !Object.hasOwn(KEYS, name))
        report(
          `has the unknown section ${clipped(header)}, which Mercurial ignores`,
          'write `[patterns]`, `[repository]` or `[eol]`',
        )
      else if (name !== header)
        report(
          `has ${code(header)}, which Mercurial knows only as ${code(name)}`,
          `write ${code(`[${name}]`)}`,
          true,
        )
    } else if (equals < 1 || name === '') {
      report(
        'has a line that is not a setting inside a section, so it is not read',
        'write `PATTERN = STYLE` under `[patterns]`',
      )
    } else {
      const writtenKey = text.slice(0, equals).trim()
      const key = name === 'patterns' ? writtenKey : writtenKey.toLowerCase()
      if (Object.hasOwn(KEYS, name) && !KEYS[name]!.includes(key))
        report(
          `has the unknown key ${clipped(key)}, which Mercurial ignores`,
          `write ${KEYS[name]!.map(code).join(' or ')}`,
        )
      if (key.startsWith('[')) {
        report(
          'has a pattern that starts with `[`, which Mercurial reads as a new section, so it ignores the patterns below',
          'put `glob:` before it',
        )
      }
      const section = sections.get(name) ?? new Map<string, Setting>()
      const origin = {file: file.path, line, text, isCatchAll: isCatchAll(file.path, key)}
      // A key that is set again moves to the end, which changes the first match.
      section.delete(key)
      sections.set(name, section.set(key, {value: text.slice(equals + 1).trim(), origin}))
    }
  }
  return sections
}

const KIND =
  /^(glob|rootglob|relglob|path|relpath|filepath|rootfilesin|re|relre|set|listfile0?|include|subinclude):/

async function compileMercurialPattern(pattern: string, where: string): Promise<Matcher> {
  checkPatternLength(pattern, where)
  const prefix = KIND.exec(pattern)
  const kind = prefix?.[1] ?? 'glob'
  const body = pattern.slice(prefix?.[0].length ?? 0)
  const cleaned = posix.normalize(body).replace(/^\.\/?$|\/$/, '')
  switch (kind) {
    case 'glob':
    case 'rootglob':
    case 'relglob':
      return compileGlob(cleaned, 'mercurial', {atAnyDepth: kind === 'relglob'}, where)
    case 'path':
    case 'relpath':
    case 'filepath':
      return [{matches: path => cleaned === '' || path === cleaned || path.startsWith(`${cleaned}/`)}]
    case 'rootfilesin':
      return [{matches: path => folderOf(path).slice(0, -1) === cleaned}]
    case 're':
    case 'relre':
      return compileExpression(body, kind === 're', where)
    default:
      throw new Failure(
        `${where}: only Mercurial can evaluate a ${code(`${kind}:`)} pattern`,
        'Write it as a glob.',
      )
  }
}

/** RE2 matches in linear time, whatever the expression. */
async function compileExpression(source: string, isRooted: boolean, where: string): Promise<Matcher> {
  // Counted repeats are unrolled when the expression is compiled, so they are bounded before that.
  let steps = source.length
  for (const [, least, most] of source.matchAll(/\{(\d+)(?:,(\d*))?\}/g)) steps *= Number(most || least) || 1
  if (steps > LIMITS.regularExpressionSteps) {
    throw new Failure(
      `${where}: the regular expression, with its repeats written out, is longer than the limit of ${LIMITS.regularExpressionSteps} characters`,
      'Simplify it, or write it as a glob.',
    )
  }
  const {RE2JS} = await import('re2js')
  try {
    const expression = RE2JS.compile(source.replace(/\\[^]/g, escape => (escape === '\\Z' ? '\\z' : escape)))
    if (isRooted) return [{matches: path => expression.matcher(path).lookingAt()}]
    return [{matches: path => expression.matcher(path).find()}]
  } catch (error) {
    throw new Failure(
      `${where}: the regular expression cannot be used: ${clipped(messageOf(error), 200)}`,
      'Write it without look-around and back-references, or as a glob.',
    )
  }
}
