// A path is a string relative to the root, with `/` between its parts. A byte that is not UTF-8 is
// held as a lone surrogate (U+DC80 to U+DCFF), so that every name survives the round trip.
import {isUtf8} from 'node:buffer'
import {isAbsolute, relative, sep} from 'node:path'

const ESCAPED_BYTE = /([\udc80-\udcff])/u
const ESCAPE_BASE = 0xdc00
const QUOTED = /^"((?:[^"\\]|\\[abfnrtv"\\]|\\[0-3][0-7]{2})*)"/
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

function decodeRun(bytes: Buffer): string {
  let text = ''
  for (let at = 0; at < bytes.length;) {
    const width = [2, 3, 4].find(size => isUtf8(bytes.subarray(at, at + size)))
    text += width
      ? bytes.toString('utf8', at, at + width)
      : String.fromCharCode(ESCAPE_BASE + bytes[at]!)
    at += width ?? 1
  }
  return text
}

export function isUnicode(text: string): boolean {
  return !ESCAPED_BYTE.test(text)
}

export function encodeBytes(text: string): Buffer {
  if (isUnicode(text)) return Buffer.from(text)
  const parts = text.split(ESCAPED_BYTE)
  return Buffer.concat(
    parts.map((part, index) =>
      index % 2 ? Buffer.of(part.charCodeAt(0) - ESCAPE_BASE) : Buffer.from(part),
    ),
  )
}

/** One character per byte, for the formats whose patterns match bytes. */
export function byteString(text: string): string {
  return /[\u0080-\uffff]/.test(text) ? encodeBytes(text).toString('latin1') : text
}

export function fromByteString(bytes: string): string {
  return decodeBytes(Buffer.from(bytes, 'latin1'))
}

/** Lower case as git has it, for ASCII alone. */
export function foldedCase(bytes: string): string {
  return /[\x80-\xff]/.test(bytes)
    ? bytes.replace(/[A-Z]+/g, run => run.toLowerCase())
    : bytes.toLowerCase()
}

/** A native path, with `/` between its parts. */
export function withSlashes(path: string): string {
  return process.platform === 'win32' ? path.replaceAll('\\', '/') : path
}

/** A path in the form that `node:fs` takes. */
export function systemPath(path: string): string | Buffer {
  return isUnicode(path) ? path : encodeBytes(path)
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

/** The deepest folder that holds all of `paths`. */
export function commonFolder(paths: string[]): string {
  let folder = folderOf(paths[0]!)
  while (!paths.every(path => path.startsWith(folder))) folder = parentOf(folder)
  return folder
}

/** The root and every folder on the way to one of `paths`. */
export function foldersAbove(paths: Iterable<string>): Set<string> {
  const folders = new Set([''])
  for (const path of paths) {
    for (let folder = folderOf(path); !folders.has(folder); folder = parentOf(folder)) {
      folders.add(folder)
    }
  }
  return folders
}

/** The nearest of `folders` that is `folder` or above it, or else the root. */
export function nearestAmong(folders: {has(folder: string): boolean}, folder: string): string {
  while (folder !== '' && !folders.has(folder)) folder = parentOf(folder)
  return folder
}

/** In lower case, without the dot. The leading dot of `.profile` starts no extension. */
export function extensionOf(path: string): string {
  const dot = path.lastIndexOf('.')
  return dot > path.lastIndexOf('/') + 1 ? path.slice(dot + 1).toLowerCase() : ''
}

/** The quoted form that git reads in patches, attributes and fast-import streams. */
export function gitQuoted(path: string): string {
  const escape = (byte: string): string => `\\${byte.charCodeAt(0).toString(8).padStart(3, '0')}`
  return `"${byteString(path).replace(/[^ -~]|["\\]/g, escape)}"`
}

/** The name in git's quotes that `bytes` starts with, if it does. All have one character per byte. */
export function readGitQuoted(bytes: string): {written: string; name: string} | undefined {
  const [written, inside = ''] = QUOTED.exec(bytes) ?? []
  const unescaped = (_: string, escape: string): string =>
    escape.length === 3 ? String.fromCharCode(parseInt(escape, 8)) : (C_ESCAPES[escape] ?? escape)
  return written ? {written, name: inside.replace(/\\([0-7]{3}|.)/g, unescaped)} : undefined
}

export function compareText(left: string, right: string): number {
  return left < right ? -1 : left > right ? 1 : 0
}

export function byPath(left: {path: string}, right: {path: string}): number {
  return compareText(left.path, right.path)
}

/** Where `path` is or would be, among items that are sorted by path. */
export function firstNotBefore(items: {path: string}[], path: string): number {
  let [low, high] = [0, items.length]
  while (low < high) {
    const middle = (low + high) >> 1
    if (items[middle]!.path < path) low = middle + 1
    else high = middle
  }
  return low
}

export function uriOf(path: string): string {
  const escape = (byte: string): string =>
    `%${Buffer.from(byte, 'latin1').toString('hex').toUpperCase()}`
  return byteString(path).replace(/[^\w./~-]/g, escape)
}

/** Both are native paths. */
export function isWithin(folder: string, path: string): boolean {
  const way = relative(folder, path)
  return way !== '..' && !way.startsWith(`..${sep}`) && !isAbsolute(way)
}

/** On Windows a backslash separates folders. It escapes a bracket only in a glob that also has forward slashes. */
export function typedGlob(glob: string): string {
  if (process.platform !== 'win32') return glob
  return glob.replace(glob.includes('/') ? /\\(?![[\]{}])/g : /\\/g, '/')
}

export function pathsOf(entries: {path: string}[]): string[] {
  return entries.map(({path}) => path)
}

export function keyedByPath<Item extends {path: string}>(items: Item[] = []): Map<string, Item> {
  return new Map(items.map(item => [item.path, item]))
}
