// Reads .editorconfig. The `editorconfig` package gives no line numbers, silently stops at the first line that
// it cannot parse, and matches with backtracking.
import {nearest} from '../util/choice'
import type {Ending} from '../util/content'
import {clipped, code, listed, shorten} from '../util/text'
import {PatternList, type PatternRule} from './glob/match'
import {compileGlob} from './glob/parse'
import {
  originOf,
  readIniLines,
  type PolicyFile,
  type Report,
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
const KEYS = Object.keys(VALUES)
const RELEVANT = /^(root|end.?of.?line|insert.?final.?new.?line|charset|eol|line.?endings?)\b/i

type Section = PatternRule<Properties> & {pattern: string}

export function readEditorconfig(file: PolicyFile): EditorconfigFile {
  const sections: Section[] = []
  let isRoot = false
  const syntaxProblems = readIniLines(file, (written, line, report) => {
    const text = written.trim()
    if (text.startsWith('[')) {
      return void sections.push(readHeader(text, `${file.path}:${line}`, report))
    }
    const [key, value] = readPair(text, report) ?? []
    const section = sections.at(-1)
    if (key === undefined || value === undefined) return
    if (key === 'root' && section) {
      const message = 'has `root` inside a section, where it has no effect'
      return report(
        message,
        'move it to the top of the file',
        value !== 'true' || !file.path.includes('/'),
      )
    }
    if (key === 'root') {
      if (value === 'true' || value === 'false') return void (isRoot = value === 'true')
      return report(
        `has the unknown value ${clipped(value)} for \`root\``,
        'write `true` or `false`',
      )
    }
    if (!section) {
      return report(
        `has ${code(key)} above the first section, so it applies to no file`,
        'put `[*]` above it',
      )
    }
    const isKnown = VALUES[key].includes(value)
    const message = `has the unknown value ${clipped(value)} for ${code(key)}, which editors ignore`
    if (!isKnown) report(message, `write ${listed(VALUES[key].map(code), 'or')}`)
    const origin = originOf(
      file.path,
      line,
      `[${section.pattern}] ${key} = ${value}`,
      section.pattern,
    )
    Object.assign(section.value, {[key]: isKnown ? {value, origin} : undefined})
  })
  const rules = new PatternList(sections.filter(({value}) => Object.keys(value).length > 0))
  return {isRoot, rules, syntaxProblems}
}

function withoutComment(text: string, at: number, report: Report): string {
  const message = 'has a comment at the end of a line, which some editors read as part of the line'
  if (at >= 0) report(message, 'move the comment to a line of its own', true)
  return at < 0 ? text : text.slice(0, at + 1)
}

function readHeader(written: string, where: string, report: Report): Section {
  const text = withoutComment(
    written,
    written.endsWith(']') ? -1 : written.search(/\]\s{0,80}[#;]/),
    report,
  )
  const pattern = /^\[([^\r]+)\]$/.exec(text)?.[1]
  if (!pattern) {
    report(
      'has a section header that cannot be read, so its settings apply to no file',
      'write it as `[*.ext]`',
    )
    // It still ends the section above, whose files must not get the settings below.
    return {pattern: '', matcher: [], value: {}}
  }
  const anchoring = {atAnyDepth: !pattern.includes('/')}
  const matcher = compileGlob(pattern.replace(/^\//, ''), 'editorconfig', anchoring, where)
  const tight = pattern.replace(/\{[^{}]*\}/g, group => group.replace(/\s*([{,}])\s*/g, '$1'))
  const message = 'has a space inside braces, so it only matches names that contain that space'
  if (tight !== pattern) report(message, `write ${code(`[${shorten(tight, 200)}]`)}`)
  return {pattern, matcher, value: {}}
}

/** Nothing for a setting that is of no concern here, or that editors ignore. */
function readPair(
  written: string,
  report: Report,
): [keyof Properties | 'root', string] | undefined {
  if (!RELEVANT.test(written)) {
    const message =
      'has a line that is neither a section nor a setting, so some editors ignore the rest of the file'
    if (/[=:]/.test(written)) return undefined
    return report(message, 'correct it, or start it with `#` to make it a comment')
  }
  let text = withoutComment(written, written.search(/\S\s{1,80}[#;]/), report)
  if (/^[\w-]+\s*:/.test(text)) {
    report('has `:` in place of `=`, which only some editors accept', 'write `=`', true)
    text = text.replace(':', '=')
  }
  const [, key, value] = /^([^=\r]*)=([^\r]*)/.exec(text.toLowerCase())?.map(withoutBlanks) ?? []
  if (key === undefined) {
    return report(
      'has a setting that cannot be read, so editors ignore it',
      'write it as `key = value`',
    )
  }
  if (key === 'root' || KEYS.includes(key)) return [key as keyof Properties, value!]
  const message = `has the key ${clipped(key)}, which editors do not know and ignore`
  return report(message, `write ${code(nearest(key, KEYS))}`)
}

/** Editors keep a no-break space, which `trim` would take. */
function withoutBlanks(text: string): string {
  return text.replace(/^[ \t]+|(?<![ \t])[ \t]+$/g, '')
}
