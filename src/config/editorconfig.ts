// Reads .editorconfig. The `editorconfig` package gives no line numbers, silently stops at the first line that
// it cannot parse, and matches with backtracking.
import {nearest} from '../util/choice'
import type {Ending} from '../util/content'
import {clipped, code, listed, shorten} from '../util/text'
import {PatternList, type PatternRule} from './glob/pattern-list'
import {compileGlob} from './glob/parse'
import {
  decodePolicy,
  iniLines,
  originOf,
  type IniLine,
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

/** The keys that matter here, and their likely misspellings. */
const RELEVANT_KEY = /^(root|end.?of.?line|insert.?final.?new.?line|charset|eol|line.?endings?)\b/i

/** Each matches from the last character before a comment at the end of a line. */
const COMMENT_AFTER_HEADER = /\]\s{0,80}[#;]/
const COMMENT_AFTER_VALUE = /\S\s{1,80}[#;]/

interface Section extends PatternRule<Properties> {
  pattern: string
}

type Pair = {key: 'root'; value: string} | Property

interface Property {
  key: keyof Properties
  value: string
}

export function readEditorconfig(file: PolicyFile): EditorconfigFile {
  const syntaxProblems: SyntaxProblem[] = []
  const sections: Section[] = []
  let isRoot = false

  for (const iniLine of iniLines(decodePolicy(file).text, syntaxProblems)) {
    const {line, report} = iniLine
    const text = iniLine.text.trim()
    if (text.startsWith('[')) {
      sections.push(readHeader(text, `${file.path}:${line}`, report))
      continue
    }

    const pair = readPair(text, report)
    if (!pair) continue

    const section = sections.at(-1)
    if (pair.key !== 'root') {
      setProperty(section, pair, file, iniLine)
    } else if (section) {
      report({
        key: 'root in section',
        message: 'has `root` inside a section, where it has no effect',
        remedy: 'move it to the top of the file',
        isTolerated: pair.value !== 'true' || !file.path.includes('/'),
      })
    } else if (pair.value === 'true' || pair.value === 'false') {
      isRoot = pair.value === 'true'
    } else {
      report({
        key: `root value ${pair.value}`,
        message: `has the unknown value ${clipped(pair.value)} for \`root\``,
        remedy: 'write `true` or `false`',
      })
    }
  }

  const relevantSections = sections.filter(({value}) => Object.keys(value).length > 0)
  return {isRoot, rules: new PatternList(relevantSections), syntaxProblems}
}

function setProperty(
  section: Section | undefined,
  {key, value}: Property,
  file: PolicyFile,
  {line, report}: IniLine,
): void {
  if (!section) {
    report({
      key: `outside section ${key}`,
      message: `has ${code(key)} above the first section, so it applies to no file`,
      remedy: 'put `[*]` above it',
    })
    return
  }

  if (!VALUES[key].includes(value)) {
    report({
      key: `value ${value} ${key}`,
      message: `has the unknown value ${clipped(value)} for ${code(key)}, which editors ignore`,
      remedy: `write ${listed(VALUES[key].map(code), 'or')}`,
    })
    section.value[key] = undefined
    return
  }

  const text = `[${section.pattern}] ${key} = ${value}`
  const origin = originOf(file.path, line, text, section.pattern)
  Object.assign(section.value, {[key]: {value, origin}})
}

function withoutComment(text: string, comment: RegExp, report: Report): string {
  const lastIndex = text.search(comment)
  if (lastIndex < 0) return text

  report({
    key: 'comment',
    message: 'has a comment at the end of a line, which some editors read as part of the line',
    remedy: 'move the comment to a line of its own',
    isTolerated: true,
  })
  return text.slice(0, lastIndex + 1)
}

function readHeader(text: string, where: string, report: Report): Section {
  const header = text.endsWith(']') ? text : withoutComment(text, COMMENT_AFTER_HEADER, report)
  const pattern = /^\[([^\r]+)\]$/.exec(header)?.[1]
  if (!pattern) {
    report({
      key: 'header',
      message: 'has a section header that cannot be read, so its settings apply to no file',
      remedy: 'write it as `[*.ext]`',
    })
    // It still ends the section above, whose files must not get the settings below.
    return {pattern: '', matcher: [], value: {}}
  }

  const options = {atAnyDepth: !pattern.includes('/')}
  const matcher = compileGlob(pattern.replace(/^\//, ''), 'editorconfig', options, where)

  const corrected = withoutSpacesInBraces(pattern)
  if (corrected !== pattern) {
    report({
      key: 'space in braces',
      message: 'has a space inside braces, so it only matches names that contain that space',
      remedy: `write ${code(`[${shorten(corrected, 200)}]`)}`,
    })
  }
  return {pattern, matcher, value: {}}
}

function withoutSpacesInBraces(pattern: string): string {
  return pattern.replace(/\{[^{}]*\}/g, group => group.replace(/\s*([{,}])\s*/g, '$1'))
}

/** Undefined for a setting that does not matter here, or that editors ignore. */
function readPair(text: string, report: Report): Pair | undefined {
  if (!RELEVANT_KEY.test(text)) {
    if (!/[=:]/.test(text)) {
      report({
        key: 'line',
        message:
          'has a line that is neither a section nor a setting, so some editors ignore the rest of the file',
        remedy: 'correct it, or start it with `#` to make it a comment',
      })
    }
    return undefined
  }

  let setting = withoutComment(text, COMMENT_AFTER_VALUE, report).toLowerCase()
  if (/^[\w-]+\s*:/.test(text)) {
    report({
      key: 'colon',
      message: 'has `:` in place of `=`, which only some editors accept',
      remedy: 'write `=`',
      isTolerated: true,
    })
    setting = setting.replace(':', '=')
  }

  const parts = /^([^=\r]*)=([^\r]*)/.exec(setting) ?? []
  const [, key, value] = parts.map(trimBlanks)
  if (key === undefined || value === undefined) {
    report({
      key: 'setting',
      message: 'has a setting that cannot be read, so editors ignore it',
      remedy: 'write it as `key = value`',
    })
    return undefined
  }
  if (key === 'root' || isPropertyKey(key)) return {key, value}

  report({
    key: `key ${key}`,
    message: `has the key ${clipped(key)}, which editors do not know and ignore`,
    remedy: `write ${code(nearest(key, KEYS))}`,
  })
  return undefined
}

function isPropertyKey(key: string): key is keyof Properties {
  return KEYS.includes(key)
}

/** Editors keep a no-break space, which `trim` would remove. */
function trimBlanks(text: string): string {
  return text.replace(/^[ \t]+|(?<![ \t])[ \t]+$/g, '')
}
