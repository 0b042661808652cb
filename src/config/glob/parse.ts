// Parses the globs of .gitattributes, .editorconfig, .hgeol and .eolint.yml.
import {Failure} from '../../util/errors'
import {LIMITS} from '../../util/limits'
import {foldedCase} from '../../util/paths'
import {matcherOf, PatternList, type Matcher, type Token} from './match'

/** The four formats share one syntax and differ in braces, in where `**` is special, and in classes. */
type Dialect = 'git' | 'editorconfig' | 'mercurial' | 'eolint'

interface GlobOptions {
  /** The pattern can match in any folder, not only at the top. */
  atAnyDepth?: boolean
  /** Matching a folder also matches everything in it. */
  withContents?: boolean
  /** Paths will be passed in lower case. As in git, an escaped letter or a single one in a class keeps its case. */
  ignoresCase?: boolean
}

const MAX_ALTERNATIVES = 128
const NOTHING: Token = {kind: 'either', branches: []}
const CONTENTS: Token = {
  kind: 'either',
  branches: [[], [{kind: 'text', text: '/'}, {kind: 'anything'}]],
}

const POSIX_CLASSES = new Map<string, RegExp>(
  Object.entries({
    alnum: /[A-Za-z0-9]/,
    alpha: /[A-Za-z]/,
    blank: /[ \t]/,
    cntrl: /[\0-\x1f\x7f]/,
    digit: /[0-9]/,
    graph: /[!-~]/,
    lower: /[a-z]/,
    print: /[ -~]/,
    punct: /[!-/:-@[-`{-~]/,
    space: /[ \t\r\n]/,
    upper: /[A-Z]/,
    xdigit: /[0-9A-Fa-f]/,
  }),
)

/** `where` is the pattern's file and line, for error messages. */
export function compileGlob(
  pattern: string,
  dialect: Dialect,
  options: GlobOptions,
  where: string,
): Matcher {
  // This allows a plain list in braces, but not braces that multiply, so memory stays linear in the file's size.
  const limit = Math.min(pattern.length / 2 + 1, MAX_ALTERNATIVES) * (options.withContents ? 2 : 1)
  return matcherOf(parseGlob(pattern, dialect, options, where), limit)
}

export function parseGlob(
  pattern: string,
  dialect: Dialect,
  options: GlobOptions,
  where: string,
): Token[] {
  checkPatternLength(pattern, where)
  const parser = new GlobParser(pattern, dialect, where, options.ignoresCase ?? false)
  const tokens = parser.sequence(0, pattern.length, 0)
  if (options.atAnyDepth) tokens.unshift({kind: 'folders'})
  if (options.withContents) tokens.push(CONTENTS)
  return tokens
}

export function checkPatternLength(pattern: string, where: string): void {
  if (pattern.length <= LIMITS.patternLength) return
  const problem = `${where}: the pattern is longer than the limit of ${LIMITS.patternLength} characters`
  throw new Failure(problem, 'Split it into shorter patterns.')
}

type Parsed = [token: Token, next: number]

class GlobParser {
  /** Each `{` that is closed, with the offsets of its commas and its `}`. */
  private readonly groups = new Map<number, number[]>()
  /** A `[` before this offset is known to open no class, which keeps a long run of them linear. */
  private noClassBefore = 0

  constructor(
    private readonly pattern: string,
    private readonly dialect: Dialect,
    private readonly where: string,
    private readonly ignoresCase: boolean,
  ) {
    if (dialect !== 'git') this.findGroups()
    // `findGroups` has moved this on, and the parse starts from the beginning again.
    this.noClassBefore = 0
  }

  private findGroups(): void {
    const open: number[][] = []
    for (let at = 0; at < this.pattern.length; at++) {
      const character = this.pattern[at]
      if (character === '\\') at++
      else if (character === '[') {
        at = (this.characterClass(at, this.pattern.length)?.[1] ?? at + 1) - 1
      } else if (character === '{') open.push([at])
      else if (character === ',' || character === '}') open.at(-1)?.push(at)
      const closed = character === '}' ? open.pop() : undefined
      if (closed) this.groups.set(closed[0]!, closed.slice(1))
    }
  }

  sequence(start: number, end: number, depth: number): Token[] {
    if (depth > LIMITS.patternNesting) {
      const problem = `${this.where}: the pattern's braces nest deeper than the limit of ${LIMITS.patternNesting}`
      throw new Failure(problem, 'Split it into simpler patterns.')
    }
    const tokens: Token[] = []
    for (let at = start; at < end;) {
      const [token, next] = this.token(at, start, end, depth)
      const last = tokens.at(-1)
      if (token.kind === 'text' && last?.kind === 'text') last.text += token.text
      else tokens.push(token)
      at = next
    }
    return tokens
  }

  private token(at: number, start: number, end: number, depth: number): Parsed {
    const {pattern, dialect} = this
    const text = this.ignoresCase ? foldedCase(pattern[at]!) : pattern[at]!
    const literal: Parsed = [{kind: 'text', text}, at + 1]
    const unfinished: Parsed = dialect === 'git' ? [NOTHING, end] : literal
    if (text === '\\') {
      return at + 1 < end ? [{kind: 'text', text: pattern[at + 1]!}, at + 2] : unfinished
    }
    if (text === '?') {
      return [{kind: 'one', accepts: other => other !== '/' || dialect === 'mercurial'}, at + 1]
    }
    if (text === '*') return this.stars(at, start, end)
    if (text === '[') return this.characterClass(at, end) ?? unfinished
    return (text === '{' && this.group(at, depth)) || literal
  }

  private stars(at: number, start: number, end: number): Parsed {
    const {pattern, dialect} = this
    let next = at + 1
    while (next < end && pattern[next] === '*') next++
    if (next === at + 1) return [{kind: 'star'}, next]
    const startsPart = at === start || pattern[at - 1] === '/'
    const isBeforeSlash = next < end && pattern[next] === '/'
    if (isBeforeSlash && (startsPart || dialect === 'mercurial')) {
      return [{kind: 'folders'}, next + 1]
    }
    const crossesFolders = dialect !== 'git' || (startsPart && next === end)
    return [{kind: crossesFolders ? 'anything' : 'star'}, next]
  }

  private group(at: number, depth: number): Parsed | undefined {
    const delimiters = this.groups.get(at)
    if (!delimiters) return undefined
    const close = delimiters.at(-1)!
    const range = /^([+-]?\d+)\.\.([+-]?\d+)$/.exec(this.pattern.slice(at + 1, close))
    if (range && this.dialect !== 'mercurial') {
      return [{kind: 'number', least: Number(range[1]), most: Number(range[2])}, close + 1]
    }
    if (delimiters.length === 1 && this.dialect === 'editorconfig') return undefined
    const branches = delimiters.map((end, index) =>
      this.sequence((delimiters[index - 1] ?? at) + 1, end, depth + 1),
    )
    return [{kind: 'either', branches}, close + 1]
  }

  private characterClass(open: number, end: number): Parsed | undefined {
    const {pattern, dialect} = this
    const isNegated =
      pattern[open + 1] === '!' || (pattern[open + 1] === '^' && dialect !== 'mercurial')
    const first = open + (isNegated ? 2 : 1)
    if (open < this.noClassBefore) return undefined
    const members: ((character: string) => boolean)[] = []
    let at = first
    const take = (): string => (pattern[at] === '\\' ? pattern[(at += 2) - 1] : pattern[at++]) ?? ''
    while (at < end && (pattern[at] !== ']' || at === first)) {
      const named =
        dialect === 'git' &&
        pattern[at] === '[' &&
        /^\[:([^\]]*):\]/.exec(pattern.slice(at, at + 16))
      if (named) {
        const posix = POSIX_CLASSES.get(
          this.ignoresCase && named[1] === 'upper' ? 'lower' : named[1]!,
        )
        if (!posix) return undefined
        members.push(character => posix.test(character))
        at += named[0].length
        continue
      }
      const low = take()
      const isRange = pattern[at] === '-' && at + 1 < end && pattern[at + 1] !== ']'
      if (isRange) at++
      const high = isRange ? take() : low
      const spans = (character: string): boolean => character >= low && character <= high
      members.push(character => character === low || spans(character))
      if (isRange && this.ignoresCase) {
        members.push(character => /[a-z]/.test(character) && spans(character.toUpperCase()))
      }
    }
    const slash = dialect === 'editorconfig' ? pattern.lastIndexOf('/', at) : -1
    if (at >= end || slash > open) {
      this.noClassBefore = at >= end ? end : slash
      return undefined
    }
    const accepts = (character: string): boolean =>
      (character !== '/' || dialect === 'mercurial') &&
      members.some(member => member(character)) !== isNegated
    return [{kind: 'one', accepts}, at + 1]
  }
}

/** Compiles a list of eolint's own globs. As in .gitignore, the last match decides, and `!` negates. */
export function compileGlobList(
  globs: readonly string[],
  where: string,
): (path: string) => boolean {
  const rules = globs.map(glob => {
    const isNegated = glob.startsWith('!')
    const body = glob.slice(isNegated ? 1 : 0).replace(/(?<=[^/])\/$/, '')
    const pattern = body.replace(/^\.?\//, '').replace(/^\.?$/, '**')
    const anchoring = {atAnyDepth: !body.includes('/'), withContents: true}
    return {matcher: compileGlob(pattern, 'eolint', anchoring, where), value: !isNegated}
  })
  const list = new PatternList(rules)
  // A list that has only negated globs matches every other path.
  const byDefault = rules.length > 0 && rules.every(({value}) => !value)
  return path => list.matching(path).at(-1) ?? byDefault
}
