// The attributes files of a tree, as they bear on lines that are to be added. One machine's own attributes are left
// out, since they reach no other clone.
import {patternForPath} from '../../config/gitattributes/patterns'
import {readGitattributes, type AttributesFile} from '../../config/gitattributes/read'
import {
  BUILT_IN_MACROS,
  resolveAttributes,
  resolveStates,
  type AttributeRule,
  type Attributes,
} from '../../config/gitattributes/resolve'
import {ATTRIBUTES, decodePolicy, type PolicyFile} from '../../config/policy-file'
import {getOrCreate} from '../../util/collections'
import {byteString, folderOf, foldersAbove, fromByteString, readGitQuoted} from '../../util/paths'
import {linesAboveTop} from './lines'

/** What the user's lines say of a path. They win over a line at the top, for each attribute by itself. */
export interface UserLines {
  /** They say whether it is text. */
  setsText: boolean
  /** They give it an ending, or turn conversion off. */
  setsEnding: boolean
  /** A line at the top cannot give it an ending, so one has to go at the end of `file`. */
  overridesTop: boolean
  /** The attributes file of the line with the highest precedence. */
  file: string
}

/** What the lines that match a path come to. */
interface Resolved {
  attributes: Attributes
  userLines: UserLines
}

const TEXT_VALUES: unknown[] = [true, false, 'auto', 'input']
const NO_LINES: UserLines = {
  setsText: false,
  setsEnding: false,
  overridesTop: false,
  file: ATTRIBUTES,
}

export class ExistingAttributes {
  private readonly texts = new Map<string, string>()
  private readonly byFolder = new Map<string, AttributesFile>()
  private readonly macros = new Map(BUILT_IN_MACROS)
  private readonly byPath = new Map<string, Resolved>()
  /** Most paths match the same few lines. */
  private readonly byLines = new Map<string, Resolved>()
  /** For each folder, those at or above it that have an attributes file, from the root down. */
  private readonly rulingFolders = new Map<string, string[]>()
  /** How many lines of the root's file stay above those that go at its top. */
  readonly linesAboveTop: number

  constructor(files: PolicyFile[]) {
    for (const file of files) {
      const folder = folderOf(file.path)
      this.texts.set(file.path, decodePolicy(file).text)
      this.byFolder.set(folder, readGitattributes(file, {isTopLevel: folder === ''}))
    }
    for (const [name, assignments] of this.byFolder.get('')?.macros ?? []) {
      this.macros.set(name, assignments)
    }
    this.linesAboveTop = linesAboveTop(this.textOf(ATTRIBUTES))
  }

  get files(): string[] {
    return [...this.texts.keys()]
  }

  /** Empty if there is no such file. */
  textOf(file: string): string {
    return this.texts.get(file) ?? ''
  }

  /** What to do first, if git reads no line of the file. */
  whyUnreadable(file: string): string | undefined {
    const problems = this.byFolder.get(folderOf(file))?.syntaxProblems
    return problems?.find(({isWholeFile}) => isWholeFile)?.remedy
  }

  of(path: string): Attributes {
    return this.resolve(path).attributes
  }

  /** Whether every clone gives the file the same ending. */
  hasEnding(path: string): boolean {
    const {text, eol} = this.of(path)
    return text?.value === 'off' || eol !== undefined
  }

  /** Whether some line, taken by itself, makes git convert whatever it matches. */
  hasPlainText(): boolean {
    return this.allRules().some(rule => resolveAttributes([rule], this.macros).text?.value === 'on')
  }

  userLinesFor(path: string): UserLines {
    if (this.byFolder.size === 0) return NO_LINES
    return this.resolve(path).userLines
  }

  /**
   * The patterns, from the root, of the lines whose meaning even a line above them would change. `text` outranks
   * the old `crlf` attribute, and `eol` means plain `text` where a line unsets `text` alone.
   */
  fragilePatterns(): string[] {
    const fragile = this.allRules().filter(rule => this.isBelowTop(rule) && this.isFragile(rule))
    return fragile.map(patternFromRoot)
  }

  private allRules(): AttributeRule[] {
    return [...this.byFolder.values()].flatMap(({rules}) => rules.rules.map(({value}) => value))
  }

  private resolve(path: string): Resolved {
    return getOrCreate(this.byPath, path, () => this.resolveRules(this.rulesFor(path)))
  }

  private resolveRules(rules: AttributeRule[]): Resolved {
    const key = rules.map(({origin}) => `${origin.line} ${origin.file}`).join('\0')
    return getOrCreate(this.byLines, key, () => ({
      attributes: resolveAttributes(rules, this.macros),
      userLines: this.resolveUserLines(rules.filter(rule => this.isBelowTop(rule))),
    }))
  }

  private resolveUserLines(rules: AttributeRule[]): UserLines {
    if (rules.length === 0) return NO_LINES

    const states = resolveStates(rules, this.macros)
    const {text, eol, lastOrigin} = resolveAttributes(rules, this.macros)
    const setsText = TEXT_VALUES.includes(states.get('text')?.value)
    const unsetsText = states.has('text') && !setsText
    return {
      setsText,
      setsEnding: text?.value === 'off' || eol !== undefined,
      overridesTop: states.has('eol') || unsetsText || rules.some(rule => this.isFragile(rule)),
      file: lastOrigin?.file ?? ATTRIBUTES,
    }
  }

  private isBelowTop({origin}: AttributeRule): boolean {
    return origin.file !== ATTRIBUTES || origin.line > this.linesAboveTop
  }

  private isFragile(rule: AttributeRule): boolean {
    const states = resolveStates([rule], this.macros)
    const text = states.get('text')
    if (!text) return states.has('crlf')
    return !TEXT_VALUES.includes(text.value) && !states.has('eol')
  }

  /** In order of rising precedence. */
  private rulesFor(path: string): AttributeRule[] {
    const folders = getOrCreate(this.rulingFolders, folderOf(path), () =>
      [...foldersAbove([path])].filter(folder => this.byFolder.has(folder)).sort(),
    )

    let matched: AttributeRule[] = []
    for (const folder of folders) {
      const rules = this.byFolder.get(folder)?.rules
      if (rules) matched = matched.concat(rules.matching(byteString(path.slice(folder.length))))
    }
    return matched
  }
}

function patternFromRoot({origin}: AttributeRule): string {
  const quoted = readGitQuoted(byteString(origin.text))
  const pattern = quoted ? fromByteString(quoted.name) : origin.text.replace(/ .*/s, '')
  const folder = folderOf(origin.file)
  if (folder === '' && !quoted) return pattern

  const glob = pattern.includes('/') ? pattern.replace(/^\//, '') : `**/${pattern}`
  return patternForPath(folder, glob)
}
