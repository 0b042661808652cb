import {detectWideEncoding, narrowed} from '../util/encoding'
import {Failure} from '../util/errors'
import {formatSize} from '../util/limits'
import {decodeBytes, nameOf} from '../util/paths'
import type {Matcher} from './glob/match'

export interface PolicyFile {
  path: string
  bytes: Buffer
}

export interface PolicyText {
  text: string
  hasUtf8Bom: boolean
  isWide: boolean
}

export const ATTRIBUTES = '.gitattributes'
export const EDITORCONFIG = '.editorconfig'
export const HGEOL = '.hgeol'
export const MANIFEST = 'package.json'
export const CONFIGURATIONS = ['.eolint.yml', '.github/eolint.yml']
/** Looked for only to say that they are not read. */
export const MISNAMED_CONFIGURATIONS = ['.eolint.yaml', '.github/eolint.yaml', '.github/.eolint.yml']

export const NESTED_POLICY_NAMES = [ATTRIBUTES, EDITORCONFIG, MANIFEST]
export const ROOT_POLICY_PATHS = [HGEOL, ...CONFIGURATIONS, ...MISNAMED_CONFIGURATIONS]

export function isPolicyPath(path: string): boolean {
  return NESTED_POLICY_NAMES.includes(nameOf(path)) || ROOT_POLICY_PATHS.includes(path)
}

export function checkPolicySize(path: string, size: number, limit: number): void {
  if (size <= limit) return
  throw new Failure(
    `${path} is larger than the limit of ${formatSize(limit)} for this kind of policy file`,
    'Shorten it, with wildcards in place of lists of names.',
  )
}

/** The text however it was saved: with a byte-order mark, or as UTF-16 with or without one. */
export function decodePolicy({bytes}: PolicyFile): PolicyText {
  const marked = withWideMark(bytes)
  const text = decodeBytes(narrowed(marked))
  return {
    text: text.replace(/^\ufeff+/, ''),
    hasUtf8Bom: text.startsWith('\ufeff'),
    isWide: detectWideEncoding(marked) !== undefined,
  }
}

export function withWideMark(bytes: Buffer): Buffer {
  if (bytes.length < 4 || detectWideEncoding(bytes)) return bytes
  if (bytes[0] && !bytes[1] && !bytes[3]) return Buffer.concat([Buffer.of(0xff, 0xfe), bytes])
  return bytes[1] && !bytes[0] && !bytes[2] ? Buffer.concat([Buffer.of(0xfe, 0xff), bytes]) : bytes
}

/** Numbered as findings are: by LF, or by CR in a file that has none. */
export function linesOf(text: string): string[] {
  return text.split(text.includes('\n') ? '\n' : '\r')
}

export const NUL_PROBLEM = {
  message: 'has NUL bytes, as when PowerShell appends UTF-16 to a file, so this line is not read',
  remedy: 'type the line again and save the file as UTF-8',
}

// The shape that every reader gives its policy file: patterns, each with what it says.

/** Where an opinion is written. */
export interface Origin {
  file: string
  /** 0 for a flag or an input, which `file` then names. */
  line: number
  text: string
  isCatchAll: boolean
}

export interface WithOrigin<Value> {
  value: Value
  origin: Origin
}

/** A policy line that does not do what its author meant. */
export interface SyntaxProblem {
  line: number
  message: string
  remedy: string
  /** The meaning is plain and eolint follows it, though the format's own tools may not. */
  isTolerated?: boolean
}

export interface PatternRule<Value> {
  /** Rises down a file. */
  id: number
  matcher: Matcher
  value: Value
}

let lastId = 0

export function clause<Value>(matcher: Matcher, value: Value): PatternRule<Value> {
  return {id: ++lastId, matcher, value}
}

export function isCatchAll(file: string, pattern: string): boolean {
  return !file.includes('/') && ['*', '**', '**/*'].includes(pattern)
}

export function locationOf({file, line}: Origin): string {
  return line ? `${file}:${line}` : file
}
