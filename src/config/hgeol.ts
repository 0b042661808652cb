// Reads .hgeol as Mercurial's eol extension does.
import {posix} from 'node:path'
import {getOrCreate} from '../util/collections'
import {Failure, messageOf} from '../util/errors'
import {LIMITS} from '../util/limits'
import {byteString, folderOf} from '../util/paths'
import {clipped, code} from '../util/text'
import {PatternList, type Matcher, type PatternRule} from './glob/match'
import {checkPatternLength, compileGlob} from './glob/parse'
import {
  decodePolicy,
  originOf,
  readIniLines,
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
  const {sections, syntaxProblems} = readSections(file)
  const choice = (
    setting: Setting | undefined,
    choices: string[],
    remedy: string,
  ): string | undefined => {
    const value = setting?.value.toLowerCase()
    if (!setting || choices.includes(value!)) return value
    const message = `has the unknown value ${clipped(setting.value)}, which Mercurial ignores`
    syntaxProblems.push({line: setting.origin.line, message, remedy})
    return undefined
  }
  const flag = (setting: Setting | undefined, byDefault: string): boolean =>
    YES.includes(choice(setting, [...YES, ...NO], 'write `True` or `False`') ?? byDefault)

  const ownFiles = {value: 'BIN', origin: originOf(file.path, 0, '.hg* = BIN')}
  const rules: PatternRule<WithOrigin<Style>>[] = []
  for (const [pattern, setting] of new Map([
    ['.hg*', ownFiles],
    ...(sections.get('patterns') ?? []),
  ])) {
    const style = choice(setting, STYLES, 'write `LF`, `CRLF`, `native` or `BIN`') as
      Style | undefined
    if (!style) continue
    const matcher = await compileMercurialPattern(
      byteString(pattern),
      `${file.path}:${setting.origin.line}`,
    )
    rules.push({matcher, value: {value: style, origin: setting.origin}})
  }

  const native = sections.get('repository')?.get('native')
  const trailing = sections.get('eol')?.get('fix-trailing-newline')
  if (native?.value !== 'CRLF' && native?.value.toUpperCase() === 'CRLF') {
    const message = 'has `CRLF` in another letter case, which Mercurial reads as `LF` here'
    syntaxProblems.push({
      line: native.origin.line,
      message,
      remedy: 'write `CRLF`',
      isTolerated: true,
    })
  }
  return {
    rules: new PatternList(rules),
    native: choice(native, ['lf', 'crlf'], 'write `LF` or `CRLF`') === 'crlf' ? 'crlf' : 'lf',
    onlyConsistent: flag(sections.get('eol')?.get('only-consistent'), 'true'),
    trailingNewline: flag(trailing, 'false') ? trailing!.origin : undefined,
    syntaxProblems,
  }
}

function readSections(file: PolicyFile): {
  sections: Map<string, Section>
  syntaxProblems: SyntaxProblem[]
} {
  const sections = new Map<string, Section>()
  let name = ''
  const syntaxProblems = readIniLines(file, (written, line, report) => {
    if (/^[ \t]/.test(written)) {
      report(
        'has an indented line, which Mercurial joins to the one above',
        'remove the indentation',
        true,
      )
    }
    const text = written.trim()
    const header = /^\[([^[\]]+)\]\s*(?:[#;].*)?$/.exec(text)?.[1]
    if (header) return void (name = sectionName(header, report))
    const equals = text.indexOf('=')
    const message = 'has a line that is not a setting inside a section, so it is not read'
    if (equals < 1 || name === '') {
      return report(message, 'write `PATTERN = STYLE` under `[patterns]`')
    }

    const key = keyName(text.slice(0, equals).trim(), name, report)
    const section = getOrCreate(sections, name, () => new Map())
    // A key that is set again moves to the end, which changes the first match.
    section.delete(key)
    section.set(key, {
      value: text.slice(equals + 1).trim(),
      origin: originOf(file.path, line, text, key),
    })
  })
  const message = 'is saved as UTF-16, which Mercurial cannot read'
  if (decodePolicy(file).isUtf16) {
    syntaxProblems.unshift({line: 1, message, remedy: 'save it as UTF-8', isTolerated: true})
  }
  return {sections, syntaxProblems}
}

function sectionName(header: string, report: Report): string {
  const name = header.trim().toLowerCase()
  if (name !== 'patterns' && !Object.hasOwn(KEYS, name)) {
    const message = `has the unknown section ${clipped(header)}, which Mercurial ignores`
    report(message, 'write `[patterns]`, `[repository]` or `[eol]`')
  } else if (name !== header) {
    report(
      `has ${code(header)}, which Mercurial knows only as ${code(name)}`,
      `write \`[${name}]\``,
      true,
    )
  }
  return name
}

function keyName(written: string, section: string, report: Report): string {
  const key = section === 'patterns' ? written : written.toLowerCase()
  const unknown = `has the unknown key ${clipped(key)}, which Mercurial ignores`
  if (Object.hasOwn(KEYS, section) && !KEYS[section]!.includes(key)) {
    report(unknown, `write ${KEYS[section]!.map(code).join(' or ')}`)
  }
  const misread =
    'has a pattern that starts with `[`, which Mercurial reads as a new section, so it ignores the patterns below'
  if (key.startsWith('[')) report(misread, 'put `glob:` before it')
  return key
}

const KIND =
  /^(glob|rootglob|relglob|path|relpath|filepath|rootfilesin|re|relre|set|listfile0?|include|subinclude):/

async function compileMercurialPattern(pattern: string, where: string): Promise<Matcher> {
  checkPatternLength(pattern, where)
  const prefix = KIND.exec(pattern)
  const kind = prefix?.[1] ?? 'glob'
  const body = pattern.slice(prefix?.[0].length ?? 0)
  const cleaned = posix.normalize(body).replace(/^\.\/?$|\/$/, '')
  if (kind.endsWith('glob')) {
    return compileGlob(cleaned, 'mercurial', {atAnyDepth: kind === 'relglob'}, where)
  }
  if (kind.endsWith('path')) {
    return [{matches: path => cleaned === '' || path === cleaned || path.startsWith(`${cleaned}/`)}]
  }
  if (kind === 'rootfilesin') return [{matches: path => folderOf(path).slice(0, -1) === cleaned}]
  if (kind === 're' || kind === 'relre') return compileExpression(body, kind === 're', where)
  throw new Failure(
    `${where}: only Mercurial can evaluate a \`${kind}:\` pattern`,
    'Write it as a glob.',
  )
}

/** RE2 matches in linear time, whatever the expression. */
async function compileExpression(
  source: string,
  isRooted: boolean,
  where: string,
): Promise<Matcher> {
  // Counted repeats are unrolled when the expression is compiled, so they are bounded before that.
  let steps = source.length
  for (const [, least, most] of source.matchAll(/\{(\d+)(?:,(\d*))?\}/g)) {
    steps *= Number(most || least) || 1
  }
  const tooLong = `${where}: the regular expression, with its repeats written out, is longer than the limit of ${LIMITS.regularExpressionSteps} characters`
  if (steps > LIMITS.regularExpressionSteps) {
    throw new Failure(tooLong, 'Simplify it, or write it as a glob.')
  }
  const {RE2JS} = await import('re2js')
  try {
    const expression = RE2JS.compile(
      source.replace(/\\[^]/g, escape => (escape === '\\Z' ? '\\z' : escape)),
    )
    if (isRooted) return [{matches: path => expression.matcher(path).lookingAt()}]
    return [{matches: path => expression.matcher(path).find()}]
  } catch (error) {
    const problem = `${where}: the regular expression cannot be used: ${clipped(messageOf(error), 200)}`
    throw new Failure(problem, 'Write it without look-around and back-references, or as a glob.')
  }
}
