// What all policy files share: their names, how their text is decoded, and how their lines are cited.
import {detectWideEncoding, toUtf8} from '../util/content'
import {Failure} from '../util/errors'
import {formatSize} from '../util/limits'
import {decodeBytes, nameOf} from '../util/paths'

export interface PolicyFile {
  path: string
  bytes: Buffer
}

export interface PolicyText {
  text: string
  hasUtf8Bom: boolean
  isUtf16: boolean
}

/** A name that only a line for all files matches. */
export const ANY_FILE = 'any-file.any-type'

export const ATTRIBUTES = '.gitattributes'
export const EDITORCONFIG = '.editorconfig'
export const HGEOL = '.hgeol'
export const MANIFEST = 'package.json'
export const CONFIGURATIONS = ['.eolint.yml', '.github/eolint.yml']
/** Likely misspellings. They are not read: finding one is an error that gives the right name. */
export const MISNAMED_CONFIGURATIONS = [
  '.eolint.yaml',
  '.github/eolint.yaml',
  '.github/.eolint.yml',
]

export const NESTED_POLICY_NAMES = [ATTRIBUTES, EDITORCONFIG, MANIFEST]
export const ROOT_POLICY_PATHS = [HGEOL, ...CONFIGURATIONS, ...MISNAMED_CONFIGURATIONS]

export function isPolicyPath(path: string): boolean {
  return NESTED_POLICY_NAMES.includes(nameOf(path)) || ROOT_POLICY_PATHS.includes(path)
}

export function checkPolicySize(path: string, size: number, limit: number): void {
  if (size <= limit) return
  throw new Failure(
    `${path} is larger than the limit of ${formatSize(limit)} for this kind of policy file`,
    'Shorten it by using wildcards instead of lists of names.',
  )
}

/** Decodes UTF-8 or UTF-16, with or without a byte-order mark. */
export function decodePolicy({bytes}: PolicyFile): PolicyText {
  const withBom = withUtf16Bom(bytes)
  const text = decodeBytes(toUtf8(withBom))
  return {
    text: text.replace(/^\ufeff+/, ''),
    hasUtf8Bom: text.startsWith('\ufeff'),
    isUtf16: detectWideEncoding(withBom) !== undefined,
  }
}

/** Adds the missing byte-order mark to text that looks like UTF-16. */
export function withUtf16Bom(bytes: Buffer): Buffer {
  if (bytes.length < 4 || detectWideEncoding(bytes)) return bytes
  // Policy files start with ASCII, which in UTF-16 makes every second byte zero.
  const isLittleEndian = bytes[0] !== 0 && bytes[1] === 0 && bytes[3] === 0
  if (isLittleEndian) return Buffer.concat([Buffer.of(0xff, 0xfe), bytes])

  const isBigEndian = bytes[1] !== 0 && bytes[0] === 0 && bytes[2] === 0
  if (isBigEndian) return Buffer.concat([Buffer.of(0xfe, 0xff), bytes])

  return bytes
}

/** Splits at LF, or at CR in a file with no LF, so that line numbers match those of findings. */
export function splitPolicyLines(text: string): string[] {
  return text.split(text.includes('\n') ? '\n' : '\r')
}

export const NUL_PROBLEM = {
  key: 'nul',
  message: 'has NUL bytes, as when PowerShell appends UTF-16 to a file, so this line is not read',
  remedy: 'type the line again and save the file as UTF-8',
}

/** The line of a policy file that a setting comes from. */
export interface Origin {
  file: string
  /** 0 for a flag or an action input, whose name is then in `file`. */
  line: number
  text: string
  /** Whether its pattern matches every file in the repository, as `*` at the root does. */
  isCatchAll: boolean
}

export interface WithOrigin<Value> {
  value: Value
  origin: Origin
}

/** A policy line that does not do what its author intended. */
export interface SyntaxProblem {
  line: number
  /** The kind of mistake, and the word that has it. It identifies the problem in another version of the file. */
  key: string
  message: string
  remedy: string
  /** eolint follows the line as intended, though other tools may not. */
  isTolerated?: boolean
  /** Git reads no line of the file. */
  isWholeFile?: boolean
  /** Set if it stands for this many lines that are not listed. */
  count?: number
}

/** Records what is wrong with the line that is being read. */
export type Report = (problem: Omit<SyntaxProblem, 'line'>) => void

export interface IniLine {
  text: string
  line: number
  report: Report
}

/** Yields each line of an INI file that is not blank or a comment. What is wrong with one is added to `problems`. */
export function* iniLines(content: string, problems: SyntaxProblem[]): Generator<IniLine> {
  for (const [index, text] of splitPolicyLines(content).entries()) {
    const isBlankOrComment = /^([#;]|[\0\r]*$)/.test(text.trim())
    if (isBlankOrComment) continue

    const line = index + 1
    const report: Report = problem => problems.push({line, ...problem})
    if (text.includes('\0')) report(NUL_PROBLEM)
    else yield {text, line, report}
  }
}

const CATCH_ALL_PATTERNS = ['*', '**', '**/*']

/** Whether the pattern matches every file in and below the folder of its policy file. */
export function matchesEveryFile(pattern: string): boolean {
  return CATCH_ALL_PATTERNS.includes(pattern)
}

/** `pattern` is the glob that the line applies to, if it has one. */
export function originOf(file: string, line: number, text: string, pattern: string = ''): Origin {
  const isAtRoot = !file.includes('/')
  return {file, line, text, isCatchAll: isAtRoot && matchesEveryFile(pattern)}
}

export function locationOf({file, line}: Origin): string {
  return line ? `${file}:${line}` : file
}
