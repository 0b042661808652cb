// Parses the globs of .gitattributes, .editorconfig, .hgeol and .eolint.yml.
import {Failure} from '../../util/errors'
import {LIMITS} from '../../util/limits'
import {foldedCase} from '../../util/paths'
import {matcherOf, type Matcher} from './match'
import {PatternList, type PatternRule} from './pattern-list'
import type {Token} from './tokens'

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

const MAX_POSIX_CLASS_LENGTH = 16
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
  const tokens = parseGlob(pattern, dialect, options, where)

  // This allows a plain list in braces, but not braces that multiply, so memory stays linear in the file's size.
  const limit = Math.min(pattern.length / 2 + 1, MAX_ALTERNATIVES)
  return matcherOf(tokens, options.withContents ? 2 * limit : limit)
}

export function parseGlob(
  pattern: string,
  dialect: Dialect,
  options: GlobOptions,
  where: string,
): Token[] {
  checkPatternLength(pattern, where)
  const parser = new GlobParser(pattern, dialect, options, where)
  const tokens = parser.sequence({start: 0, end: pattern.length, depth: 0})
  if (options.atAnyDepth) tokens.unshift({kind: 'folders'})
  if (options.withContents) tokens.push(CONTENTS)
  return tokens
}

export function checkPatternLength(pattern: string, where: string): void {
  if (pattern.length <= LIMITS.patternLength) return

  throw new Failure(
    `${where}: the pattern is longer than the limit of ${LIMITS.patternLength} characters`,
    'Split it into shorter patterns.',
  )
}

/** A token, and the offset of what follows it. */
interface ParsedToken {
  token: Token
  next: number
}

/** The whole pattern, or one branch inside `depth` pairs of braces. */
interface Span {
  start: number
  end: number
  depth: number
}

/** The offsets of the commas and the `}` that belong to one `{`. */
interface BraceGroup {
  commas: number[]
  close: number
}

type CharacterTest = (character: string) => boolean

/** One character, range or POSIX class inside brackets. */
interface ClassMember {
  accepts: CharacterTest
  next: number
}

class GlobParser {
  /** By the offset of the `{`. One that is never closed has no entry. */
  private readonly groups = new Map<number, BraceGroup>()
  /** A `[` before this offset is known to open no class, which keeps a long run of them linear. */
  private noClassBefore = 0

  constructor(
    private readonly pattern: string,
    private readonly dialect: Dialect,
    private readonly options: GlobOptions,
    private readonly where: string,
  ) {
    if (dialect !== 'git') this.findGroups()
    // `findGroups` has moved this on, and the parse starts from the beginning again.
    this.noClassBefore = 0
  }

  private findGroups(): void {
    const {pattern} = this
    const unclosed: {open: number; commas: number[]}[] = []
    for (let offset = 0; offset < pattern.length; offset++) {
      const character = pattern[offset]
      if (character === '\\') {
        offset++
      } else if (character === '[') {
        const parsed = this.characterClass(offset, pattern.length)
        if (parsed) offset = parsed.next - 1
      } else if (character === '{') {
        unclosed.push({open: offset, commas: []})
      } else if (character === ',') {
        unclosed.at(-1)?.commas.push(offset)
      } else if (character === '}') {
        const group = unclosed.pop()
        if (group) this.groups.set(group.open, {commas: group.commas, close: offset})
      }
    }
  }

  sequence(span: Span): Token[] {
    if (span.depth > LIMITS.patternNesting) {
      throw new Failure(
        `${this.where}: the pattern's braces nest deeper than the limit of ${LIMITS.patternNesting}`,
        'Split it into simpler patterns.',
      )
    }

    const tokens: Token[] = []
    let offset = span.start
    while (offset < span.end) {
      const {token, next} = this.token(offset, span)
      const last = tokens.at(-1)
      if (token.kind === 'text' && last?.kind === 'text') last.text += token.text
      else tokens.push(token)
      offset = next
    }
    return tokens
  }

  private token(offset: number, span: Span): ParsedToken {
    switch (this.pattern[offset]) {
      case '\\':
        return this.escape(offset, span) ?? this.unfinished(offset, span)
      case '?':
        return {token: this.singleCharacter(() => true), next: offset + 1}
      case '*':
        return this.stars(offset, span)
      case '[':
        return this.characterClass(offset, span.end) ?? this.unfinished(offset, span)
      case '{':
        return this.group(offset, span) ?? this.literal(offset)
      default:
        return this.literal(offset)
    }
  }

  private literal(offset: number): ParsedToken {
    const character = this.pattern.charAt(offset)
    const text = this.options.ignoresCase ? foldedCase(character) : character
    return {token: {kind: 'text', text}, next: offset + 1}
  }

  private escape(offset: number, {end}: Span): ParsedToken | undefined {
    if (offset + 1 >= end) return undefined

    const text = this.pattern.charAt(offset + 1)
    return {token: {kind: 'text', text}, next: offset + 2}
  }

  /** With a final `\` or an unclosed `[`, git matches nothing. The other formats take it as text. */
  private unfinished(offset: number, {end}: Span): ParsedToken {
    if (this.dialect === 'git') return {token: NOTHING, next: end}
    return this.literal(offset)
  }

  /** Only in Mercurial can `?` or a class match a slash. */
  private singleCharacter(test: CharacterTest): Token {
    if (this.dialect === 'mercurial') return {kind: 'character', accepts: test}
    return {kind: 'character', accepts: character => character !== '/' && test(character)}
  }

  private stars(offset: number, {start, end}: Span): ParsedToken {
    const {pattern, dialect} = this
    let next = offset + 1
    while (next < end && pattern[next] === '*') next++
    if (next === offset + 1) {
      return {token: {kind: 'star'}, next}
    }

    const startsPart = offset === start || pattern[offset - 1] === '/'
    const isBeforeSlash = next < end && pattern[next] === '/'
    if (isBeforeSlash && (startsPart || dialect === 'mercurial')) {
      return {token: {kind: 'folders'}, next: next + 1}
    }

    const crossesFolders = dialect !== 'git' || (startsPart && next === end)
    return {token: {kind: crossesFolders ? 'anything' : 'star'}, next}
  }

  private group(open: number, {depth}: Span): ParsedToken | undefined {
    const group = this.groups.get(open)
    if (!group) return undefined

    const {commas, close} = group
    const next = close + 1
    const inside = this.pattern.slice(open + 1, close)
    const range = /^(?<min>[+-]?\d+)\.\.(?<max>[+-]?\d+)$/.exec(inside)?.groups
    if (range && this.dialect !== 'mercurial') {
      return {token: {kind: 'number', min: Number(range.min), max: Number(range.max)}, next}
    }
    if (commas.length === 0 && this.dialect === 'editorconfig') return undefined

    const branches: Token[][] = []
    let start = open + 1
    for (const end of [...commas, close]) {
      branches.push(this.sequence({start, end, depth: depth + 1}))
      start = end + 1
    }
    return {token: {kind: 'either', branches}, next}
  }

  private characterClass(open: number, end: number): ParsedToken | undefined {
    if (open < this.noClassBefore) return undefined

    const {pattern, dialect} = this
    const sign = pattern[open + 1]
    const isNegated = sign === '!' || (sign === '^' && dialect !== 'mercurial')

    const members: CharacterTest[] = []
    let offset = isNegated ? open + 2 : open + 1
    while (offset < end) {
      // A `]` that comes first is a member.
      if (pattern[offset] === ']' && members.length > 0) break

      const member = this.classMember(offset, end)
      if (!member) return undefined
      members.push(member.accepts)
      offset = member.next
    }
    if (offset >= end) {
      this.noClassBefore = end
      return undefined
    }

    // In .editorconfig, brackets around a slash are text.
    const lastSlash = dialect === 'editorconfig' ? pattern.lastIndexOf('/', offset) : -1
    if (lastSlash > open) {
      this.noClassBefore = lastSlash
      return undefined
    }

    const token = this.singleCharacter(character => {
      const isMember = members.some(accepts => accepts(character))
      return isMember !== isNegated
    })
    return {token, next: offset + 1}
  }

  /** Undefined for an unknown POSIX class. */
  private classMember(offset: number, end: number): ClassMember | undefined {
    const {pattern} = this
    if (this.dialect === 'git' && pattern[offset] === '[') {
      const ahead = pattern.slice(offset, offset + MAX_POSIX_CLASS_LENGTH)
      const name = /^\[:([^\]]*):\]/.exec(ahead)?.[1]
      if (name !== undefined) return this.posixClass(name, offset)
    }

    const low = this.classCharacter(offset)
    const afterDash = low.next + 1
    const isRange = pattern[low.next] === '-' && afterDash < end && pattern[afterDash] !== ']'
    if (!isRange) {
      return {accepts: character => character === low.text, next: low.next}
    }

    const high = this.classCharacter(afterDash)
    return {accepts: this.rangeTest(low.text, high.text), next: high.next}
  }

  private posixClass(name: string, offset: number): ClassMember | undefined {
    const isFolded = this.options.ignoresCase && name === 'upper'
    const expression = POSIX_CLASSES.get(isFolded ? 'lower' : name)
    if (!expression) return undefined

    return {accepts: character => expression.test(character), next: offset + `[:${name}:]`.length}
  }

  private classCharacter(offset: number): {text: string; next: number} {
    const afterEscape = this.pattern[offset] === '\\' ? offset + 1 : offset
    return {text: this.pattern.charAt(afterEscape), next: afterEscape + 1}
  }

  private rangeTest(low: string, high: string): CharacterTest {
    const {ignoresCase = false} = this.options
    const isInRange: CharacterTest = character => character >= low && character <= high
    return character => {
      // As in git, a reversed range such as `z-a` still matches its first character.
      if (character === low || isInRange(character)) return true
      return ignoresCase && /[a-z]/.test(character) && isInRange(character.toUpperCase())
    }
  }
}

/** Compiles a list of eolint's own globs. As in .gitignore, the last match decides, and `!` negates. */
export function compileGlobList(
  globs: readonly string[],
  where: string,
): (path: string) => boolean {
  const rules = globs.map(glob => compileListItem(glob, where))
  const list = new PatternList(rules)

  // A list that has only negated globs matches every other path.
  const byDefault = rules.length > 0 && rules.every(({value}) => !value)
  return path => list.matching(path).at(-1) ?? byDefault
}

/** The rule's value is false for a negated glob. */
function compileListItem(glob: string, where: string): PatternRule<boolean> {
  const isNegated = glob.startsWith('!')
  const body = isNegated ? glob.slice(1) : glob
  const withoutFinalSlash = body.replace(/(?<=[^/])\/$/, '')
  const fromRoot = withoutFinalSlash.replace(/^\.?\//, '')
  const pattern = fromRoot === '' || fromRoot === '.' ? '**' : fromRoot

  const options = {atAnyDepth: !withoutFinalSlash.includes('/'), withContents: true}
  return {matcher: compileGlob(pattern, 'eolint', options, where), value: !isNegated}
}
