// A path is a string relative to the root, with `/` between its parts. A byte that is not UTF-8 is
// held as a lone surrogate (U+DC80 to U+DCFF), so that every name survives the round trip.
import {isUtf8} from 'node:buffer'
import {isAbsolute, relative, sep} from 'node:path'

const ESCAPED_BYTE = /([\udc80-\udcff])/u
const ESCAPE_BASE = 0xdc00
const QUOTED = /^"(?:[^"\\]|\\[abfnrtv"\\]|\\[0-3][0-7]{2})*"/
const C_ESCAPES: Record<string, string> = {
  a: '\x07',
  b: '\b',
  f: '\f',
  n: '\n',
  r: '\r',
  t: '\t',
  v: '\v',
}

export function decodeBytes(bytes: Buffer): string {
  if (isUtf8(bytes)) return bytes.toString()
  return bytes
    .toString('latin1')
    .replace(/[\x80-\xff]+/g, run => decodeRun(Buffer.from(run, 'latin1')))
}

/** Decodes many parts of one buffer, which is checked only once. No part may begin or end inside a character. */
export function decoderOf(bytes: Buffer): (start: number, end: number) => string {
  if (isUtf8(bytes)) return (start, end) => bytes.toString('utf8', start, end)
  return (start, end) => decodeBytes(bytes.subarray(start, end))
}

/** Decodes a run of bytes above ASCII, and escapes each one that is not part of a UTF-8 character. */
function decodeRun(bytes: Buffer): string {
  let text = ''
  let offset = 0
  while (offset < bytes.length) {
    const width = characterWidth(bytes, offset)
    if (width === undefined) {
      text += String.fromCharCode(ESCAPE_BASE + bytes.readUInt8(offset))
      offset++
    } else {
      text += bytes.toString('utf8', offset, offset + width)
      offset += width
    }
  }
  return text
}

function characterWidth(bytes: Buffer, offset: number): number | undefined {
  return [2, 3, 4].find(width => isUtf8(bytes.subarray(offset, offset + width)))
}

export function isUnicode(text: string): boolean {
  return !ESCAPED_BYTE.test(text)
}

export function encodeBytes(text: string): Buffer {
  if (isUnicode(text)) return Buffer.from(text)

  // `split` puts each escaped byte at an odd index.
  const parts = text.split(ESCAPED_BYTE).map((part, index) => {
    if (index % 2 === 0) return Buffer.from(part)
    return Buffer.of(part.charCodeAt(0) - ESCAPE_BASE)
  })
  return Buffer.concat(parts)
}

/** One character per byte, for the formats whose patterns match bytes. */
export function byteString(text: string): string {
  const isAscii = !/[\u0080-\uffff]/.test(text)
  if (isAscii) return text
  return encodeBytes(text).toString('latin1')
}

export function fromByteString(bytes: string): string {
  const isAscii = !/[\x80-\xff]/.test(bytes)
  if (isAscii) return bytes
  return decodeBytes(Buffer.from(bytes, 'latin1'))
}

/** Lower case as git has it, for ASCII alone. */
export function foldedCase(bytes: string): string {
  const isAscii = !/[\x80-\xff]/.test(bytes)
  if (isAscii) return bytes.toLowerCase()
  return bytes.replace(/[A-Z]+/g, run => run.toLowerCase())
}

/** A native path, with `/` between its parts. */
export function withSlashes(path: string): string {
  return process.platform === 'win32' ? path.replaceAll('\\', '/') : path
}

/** A path in the form that `node:fs` takes. */
export function systemPath(path: string): string | Buffer {
  return isUnicode(path) ? path : encodeBytes(path)
}

/** NUL-terminated input, from at least one field. */
export function joinNul(fields: string[]): Buffer {
  return encodeBytes(`${fields.join('\0')}\0`)
}

/** The fields of NUL-terminated output. */
export function splitNul(bytes: Buffer): string[] {
  const fields = decodeBytes(bytes).split('\0')
  if (fields.at(-1) === '') fields.pop()
  return fields
}

export function nameOf(path: string): string {
  return path.slice(path.lastIndexOf('/') + 1)
}

/** The folder with its closing slash; empty at the root. */
export function folderOf(path: string): string {
  return path.slice(0, path.lastIndexOf('/') + 1)
}

export function parentOf(folder: string): string {
  return folderOf(folder.slice(0, -1))
}

/** The deepest folder that holds all of `paths`, or the root if there are none. */
export function commonFolder(paths: string[]): string {
  let folder = folderOf(paths[0] ?? '')
  for (const path of paths) {
    while (!path.startsWith(folder)) folder = parentOf(folder)
  }
  return folder
}

/** The root and every folder on the way to one of `paths`. */
export function foldersAbove(paths: Iterable<string>): Set<string> {
  const folders = new Set([''])
  for (const path of paths) {
    let folder = folderOf(path)
    while (!folders.has(folder)) {
      folders.add(folder)
      folder = parentOf(folder)
    }
  }
  return folders
}

/** The nearest of `folders` that is `folder` or above it, or else the root. */
export function nearestAmong(folders: {has(folder: string): boolean}, folder: string): string {
  while (folder !== '' && !folders.has(folder)) folder = parentOf(folder)
  return folder
}

/** Tests whether a path is beneath one of `folders`, of which the root is none. */
export function folderTest(folders: Set<string>): (path: string) => boolean {
  let previous = ''
  let isBeneath = false
  return path => {
    // Paths mostly come sorted, so the answer is kept for the rest of the folder.
    const folder = folderOf(path)
    if (folder !== previous) isBeneath = nearestAmong(folders, folder) !== ''
    previous = folder
    return isBeneath
  }
}

/** The file name from its last dot on, or '' if it has no dot. */
export function suffixOf(path: string): string {
  for (let index = path.length - 1; index >= 0; index--) {
    const character = path[index]
    if (character === '/') break
    if (character === '.') return path.slice(index)
  }
  return ''
}

/** The suffix in lower case, to group the files that one pattern matches where git ignores case. */
export function suffixKey(path: string): string {
  return suffixOf(path).toLowerCase()
}

/** In lower case, without the dot. The leading dot of `.profile` starts no extension. */
export function extensionOf(path: string): string {
  const dot = path.lastIndexOf('.')
  const nameStart = path.lastIndexOf('/') + 1
  if (dot <= nameStart) return ''
  return path.slice(dot + 1).toLowerCase()
}

/** The quoted form that git reads in patches, attributes and fast-import streams. */
export function gitQuoted(path: string): string {
  const escaped = byteString(path).replace(/[^ -~]|["\\]/g, octalEscape)
  return `"${escaped}"`
}

/** For a character that stands for one byte. */
export function octalEscape(byte: string): string {
  const digits = byte.charCodeAt(0).toString(8)
  return `\\${digits.padStart(3, '0')}`
}

/** The name in git's quotes that `bytes` starts with, if it does. All three have one character per byte. */
export function readGitQuoted(bytes: string): {written: string; name: string} | undefined {
  const written = QUOTED.exec(bytes)?.[0]
  if (written === undefined) return undefined

  const name = written.slice(1, -1).replace(/\\(?:[0-7]{3}|.)/g, escapedByte)
  return {written, name}
}

/** The byte that an escape such as `\n` or `\303` stands for. */
function escapedByte(escape: string): string {
  const body = escape.slice(1)
  if (body.length === 3) return String.fromCharCode(parseInt(body, 8))
  return C_ESCAPES[body] ?? body
}

export function compareText(left: string, right: string): number {
  if (left < right) return -1
  if (left > right) return 1
  return 0
}

export function byPath(left: {path: string}, right: {path: string}): number {
  return compareText(left.path, right.path)
}

/** Where `path` is or would be, among items that are sorted by path. */
export function lowerBound(items: {path: string}[], path: string): number {
  let low = 0
  let high = items.length
  while (low < high) {
    const middle = (low + high) >> 1
    const item = items[middle]
    if (item && item.path < path) low = middle + 1
    else high = middle
  }
  return low
}

export function uriOf(path: string): string {
  return byteString(path).replace(/[^\w./~-]/g, percentEscape)
}

function percentEscape(byte: string): string {
  const digits = Buffer.from(byte, 'latin1').toString('hex')
  return `%${digits.toUpperCase()}`
}

/** Both are native paths. */
export function isWithin(folder: string, path: string): boolean {
  const relativePath = relative(folder, path)
  const leadsUp = relativePath === '..' || relativePath.startsWith(`..${sep}`)
  return !leadsUp && !isAbsolute(relativePath)
}

/** On Windows a backslash separates folders. It escapes a bracket only in a glob that also has forward slashes. */
export function normaliseGlob(glob: string): string {
  if (process.platform !== 'win32') return glob
  if (!glob.includes('/')) return withSlashes(glob)
  return glob.replace(/\\(?![[\]{}])/g, '/')
}

export function pathsOf(entries: {path: string}[]): string[] {
  return entries.map(({path}) => path)
}

export function keyedByPath<Item extends {path: string}>(items: Item[] = []): Map<string, Item> {
  return new Map(items.map(item => [item.path, item]))
}
