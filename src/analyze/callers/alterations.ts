// What a command may do to the modes and bytes of files.
import {nameOf} from '../../util/paths'
import type {Need} from './call'
import {asGlob, holds, isPlain, matches, resolve, UNKNOWN, WILD} from './places'

export interface Alteration {
  pattern: string
  isRecursive: boolean
  gives: Need[]
  /** A `chmod`, as opposed to a command that only may leave another file there. */
  isChmod: boolean
}

const MODE = /^([0-7]{3,4}|[ugoa]*[-+=][-+=,rwxXstugoa]*)$/
const GIVES_NO_BIT = /^([0-7]?[0246]{3}|([ugoa]*(-[rwxXst]+|[+=][rwXst]*),?)+)$/
const COPIERS = /^(cp|mv|ln|install|rsync)$/
const REMOVERS = /^(rm|rimraf)$/
const EDITORS = /^(sed|perl|tee)$/
const OUTPUT = /^(-[a-zA-Z]*[oO]|--out(put|file)?)$/
const GENERATORS: [command: RegExp, product: string][] = [
  [/^(autoreconf|autoconf)\b|\b(autogen|bootstrap|buildconf)\b/, 'configure'],
  [/^gradle .*\bwrapper\b/, 'gradlew'],
  [/^mvn .*\bwrapper\b/, 'mvnw'],
]

export const ANY_CHMOD: Alteration = {pattern: UNKNOWN, isRecursive: false, gives: ['bit'], isChmod: true}

export function reaches({pattern, isRecursive}: Alteration, place: string): boolean {
  return (isRecursive ? holds : matches)(pattern, place)
}

/** Whether a part of its pattern is known. */
export function isSpecific({pattern}: Alteration): boolean {
  return pattern.split('/').some(part => part.replaceAll(UNKNOWN, '').replaceAll(WILD, '') !== '')
}

/** A command that writes to these words. One that is unknown is taken for none of the tree's files. */
export function written(words: string[], folder: string, gives: Need[], isRecursive = false): Alteration[] {
  return words
    .filter(word => !word.includes(UNKNOWN))
    .map(word => ({pattern: resolve(folder, word), isRecursive, gives, isChmod: false}))
}

/** `words` start with the command's name. */
export function alterationsBy(words: string[], folder: string): Alteration[] {
  const name = nameOf(words[0] ?? '')
  const operands = words.slice(1).filter(word => !word.startsWith('-'))
  const both: Need[] = ['bit', 'shebang']
  // A script that asks for the bit first is ready to go without it.
  if (/^(test|\[)$/.test(name)) return written(words.includes('-x') ? operands : [], folder, ['bit'])
  if (COPIERS.test(name)) return written(destinationsOf(operands), folder, both, true)
  if (REMOVERS.test(name)) return written(operands.filter(isOneFile), folder, both)
  if (EDITORS.test(name) && words.some(word => name === 'tee' || word.includes('#!')))
    return written(operands, folder, ['shebang'])
  const outputs = words.filter((_, at) => at > 0 && OUTPUT.test(words[at - 1]!))
  const line = [name, ...operands].join(' ').slice(0, 200)
  const products = GENERATORS.filter(([command]) => command.test(line)).map(([, product]) => product)
  return [...chmodsBy(words, folder), ...written([...outputs, ...products], folder, both)]
}

function isOneFile(word: string): boolean {
  return !word.includes(WILD)
}

/** The last operand may be a file or a folder. */
function destinationsOf(operands: string[]): string[] {
  const last = operands.at(-1)
  if (last === undefined) return []
  const inside = operands
    .slice(0, -1)
    .map(source => `${last}/${source.endsWith('/') ? WILD : nameOf(source)}`)
  return /(^|\/)\.{0,2}$/.test(last) ? inside : [last, ...inside]
}

/** `chmod` counts anywhere among the words, as it does behind `find`, `xargs`, `shx` or `docker exec`. */
function chmodsBy(words: string[], folder: string): Alteration[] {
  const isHidden =
    !isPlain(words[0] ?? '') && words.slice(1, 3).some(word => /^(\w*\+\w*x|0?7\d\d)$/.test(word))
  const at = isHidden ? 0 : words.findIndex(word => nameOf(word) === 'chmod' || word === '--chmod=+x')
  if (at < 0) return []
  const rest = words.slice(at + 1)
  const isRecursive = rest.some(word => /^(-[a-z]*R[a-z]*|--recursive)$/.test(word))
  const given = rest.filter(word => !/^(-[Rcfvh]+|--.*)$/.test(word))
  const hasMode = given.length > 1 || MODE.test(given[0] ?? '')
  if (hasMode && given[0]!.length < 40 && GIVES_NO_BIT.test(given[0]!)) return []
  const isByOption = words[at]!.startsWith('-') || rest.some(word => word.startsWith('--reference'))
  const operands = given.slice(hasMode && !isByOption ? 1 : 0)
  const chmod = (word: string): Alteration => ({...ANY_CHMOD, pattern: resolve(folder, word), isRecursive})
  if (nameOf(words[0]!) === 'find') return foundBy(words.slice(1, at)).map(chmod)
  return operands.length === 0 || words.slice(0, at).includes('xargs') ? [ANY_CHMOD] : operands.map(chmod)
}

function foundBy(words: string[]): string[] {
  const end = words.findIndex(word => /^[-(!]/.test(word))
  const folders = end > 0 ? words.slice(0, end) : ['.']
  const isByOneName = !words.some(word => /^(-o|-or|-not|!)$/.test(word)) && words.includes('-name')
  const name = isByOneName ? asGlob(words[words.indexOf('-name') + 1] ?? '*') : WILD
  if (words.join(' ').includes('-type d')) return []
  return folders.flatMap(folder => [folder, `${folder}/${name}`, `${folder}/${UNKNOWN}/${name}`])
}
