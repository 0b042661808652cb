// Reads .editorconfig. The `editorconfig` package gives no line numbers, silently stops at the first line that
// it cannot parse, and matches with backtracking.
import {nearest} from '../util/choice'
import type {Ending} from '../util/content'
import {clipped, code, listed, shorten} from '../util/text'
import {PatternList, type PatternRule} from './glob/match'
import {compileGlob} from './glob/parse'
import {
  decodePolicy,
  isCatchAll,
  linesOf,
  NUL_PROBLEM,
  type PolicyFile,
  type SyntaxProblem,
  type WithOrigin,
} from './policy-file'

/** A key whose value is `undefined` was given a value that editors do not know. It still overrides earlier sections. */
export interface Properties {
  end_of_line?: WithOrigin<Ending | 'unset'>
  insert_final_newline?: WithOrigin<'true' | 'false' | 'unset'>
  charset?: WithOrigin<string>
}

export interface EditorconfigFile {
  isRoot: boolean
  rules: PatternList<Properties>
  syntaxProblems: SyntaxProblem[]
}

const VALUES: Record<keyof Properties, string[]> = {
  end_of_line: ['lf', 'crlf', 'cr', 'unset'],
  insert_final_newline: ['true', 'false', 'unset'],
  charset: ['utf-8', 'utf-8-bom', 'latin1', 'utf-16be', 'utf-16le', 'unset'],
}
const KEYS = Object.keys(VALUES) as (keyof Properties)[]
const RELEVANT = /^(root|end.?of.?line|insert.?final.?new.?line|charset|eol|line.?endings?)\b/i

export function readEditorconfig(file: PolicyFile): EditorconfigFile {
  const reader = new Reader(file.path)
  linesOf(decodePolicy(file).text).forEach((text, index) => reader.read(text.trim(), index + 1))
  const rules = reader.sections.filter(({value}) => Object.keys(value).length > 0)
  return {isRoot: reader.isRoot, rules: new PatternList(rules), syntaxProblems: reader.syntaxProblems}
}

class Reader {
  readonly sections: PatternRule<Properties>[] = []
  readonly syntaxProblems: SyntaxProblem[] = []
  isRoot = false
  private section: {pattern: string; properties: Properties} | undefined
  private line = 0

  constructor(private readonly path: string) {}

  read(text: string, line: number): void {
    this.line = line
    if (/^([#;]|[\0\r]*$)/.test(text)) return
    if (text.includes('\0')) this.syntaxProblems.push({line, ...NUL_PROBLEM})
    else if (text.startsWith('[')) this.readHeader(text)
    else if (RELEVANT.test(text)) this.readPair(text)
    else if (!/[=:]/.test(text)) {
      this.report(
        'has a line that is neither a section nor a setting, so some editors ignore the rest of the file',
        'correct it, or start it with `#` to make it a comment',
      )
    }
  }

  private report(message: string, remedy: string, isTolerated?: boolean): void {
    this.syntaxProblems.push({line: this.line, message, remedy, isTolerated})
  }

  private withoutComment(text: string, at: number): string {
    if (at < 0) return text
    this.report(
      'has a comment at the end of a line, which some editors read as part of the line',
      'move the comment to a line of its own',
      true,
    )
    return text.slice(0, at + 1)
  }

  private readHeader(written: string): void {
    const text = written.endsWith(']')
      ? written
      : this.withoutComment(written, written.search(/\]\s{0,80}[#;]/))
    const pattern = /^\[([^\r]+)\]$/.exec(text)?.[1]
    // A broken header still ends the section above, whose files must not get the settings below.
    this.section = {pattern: pattern ?? '', properties: {}}
    if (!pattern)
      return this.report(
        'has a section header that cannot be read, so its settings apply to no file',
        'write it as `[*.ext]`',
      )

    const anchoring = {atAnyDepth: !pattern.includes('/')}
    const where = `${this.path}:${this.line}`
    const matcher = compileGlob(pattern.replace(/^\//, ''), 'editorconfig', anchoring, where)
    this.sections.push({matcher, value: this.section.properties})
    const tight = pattern.replace(/\{[^{}]*\}/g, group => group.replace(/\s*([{,}])\s*/g, '$1'))
    if (tight !== pattern) {
      this.report(
        'has a space inside braces, so it only matches names that contain that space',
        `write ${code(`[${shorten(tight, 200)}]`)}`,
      )
    }
  }

  private readPair(written: string): void {
    let text = this.withoutComment(written, written.search(/\S\s{1,80}[#;]/))
    if (/^[\w-]+\s*:/.test(text)) {
      this.report('has `:` in place of `=`, which only some editors accept', 'write `=`', true)
      text = text.replace(':', '=')
    }
    const pair = /^([^=\r]*)=([^\r]*)/.exec(text.toLowerCase())
    if (!pair)
      return this.report(
        'has a setting that cannot be read, so editors ignore it',
        'write it as `key = value`',
      )
    const [key, value] = [withoutBlanks(pair[1]!), withoutBlanks(pair[2]!)]
    if (key === 'root') return this.readRoot(value)
    if (!(KEYS as string[]).includes(key)) {
      return this.report(
        `has the key ${clipped(key)}, which editors do not know and ignore`,
        `write ${code(nearest(key, KEYS))}`,
      )
    }
    this.set(key as keyof Properties, value)
  }

  private readRoot(value: string): void {
    if (this.section)
      this.report(
        'has `root` inside a section, where it has no effect',
        'move it to the top of the file',
        value !== 'true' || !this.path.includes('/'),
      )
    else if (value === 'true' || value === 'false') this.isRoot = value === 'true'
    else this.report(`has the unknown value ${clipped(value)} for \`root\``, 'write `true` or `false`')
  }

  private set(key: keyof Properties, value: string): void {
    if (!this.section)
      return this.report(
        `has ${code(key)} above the first section, so it applies to no file`,
        'put `[*]` above it',
      )
    const {pattern, properties} = this.section
    const isKnown = VALUES[key].includes(value)
    if (!isKnown) {
      this.report(
        `has the unknown value ${clipped(value)} for ${code(key)}, which editors ignore`,
        `write ${listed(VALUES[key].map(code), 'or')}`,
      )
    }
    const text = `[${pattern}] ${key} = ${value}`
    const origin = {file: this.path, line: this.line, text, isCatchAll: isCatchAll(this.path, pattern)}
    Object.assign(properties, {[key]: isKnown ? {value, origin} : undefined})
  }
}

/** Editors keep a no-break space, which `trim` would take. */
function withoutBlanks(text: string): string {
  return text.replace(/^[ \t]+|(?<![ \t])[ \t]+$/g, '')
}
