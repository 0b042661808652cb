// Finds typos in a shebang. An edit-distance library would not do: `ash`, `dash` and `bosh` are real programs, and each
// is one edit from `bash`.
import {folderOf, nameOf} from '../../util/paths'
import {words} from '../../util/text'
import type {Command} from '../content/shebang'
import {isKnownInterpreter} from './languages'

interface Misspelling {
  typed: string
  intended: string
  /** The shebang's text with the typo corrected. */
  text: string
  /** Whether nobody would give a program or a folder the name that was typed. */
  isCertain: boolean
}

type Guess = Pick<Misspelling, 'intended' | 'isCertain'>

const NAMES = [
  ...words('env sh bash zsh python python2 python3 perl ruby node php awk make pwsh Rscript'),
]
const REAL_NAMES = words('bsh bas batsh brash zssh psh')
const FOLDERS = ['/usr/bin/', '/bin/', '/usr/local/bin/']
// `/sbin`, `/usr/5bin`, `/usr2/bin` and `/u/bin` are real, and so is any folder beside `/usr/bin`.
const REAL_FOLDER = /^(\/usr\d*|\/usr\/local|\/[uv])?\/([^/b]?bin\d*|lib)\/$/
const KEY_ROWS = 'qwertyuiop asdfghjkl zxcvbnm'
const MISPLACED_FOLDERS: Record<string, string> = {
  '/usr/': '/usr/bin/',
  '/bin/usr/': '/usr/bin/',
  '/usr/bin/local/': '/usr/local/bin/',
}

export function misspellingIn(command: Command & {text: string}): Misspelling | undefined {
  const {program, interpreter, interpreterAt, usesEnv, text} = command
  const replacing = (
    typed: string,
    at: number,
    guess: Guess | undefined,
  ): Misspelling | undefined =>
    guess && {
      ...guess,
      typed,
      text: `${text.slice(0, at)}${guess.intended}${text.slice(at + typed.length)}`,
    }
  const at = text.indexOf(program)
  const split = /^((?:\/usr)?(?:\/local)?\/bin|\/usr)[ \t]+\/?((?:bin\/)?\w+)/.exec(text.slice(at))
  if (split) return replacing(split[0], at, ifWellKnown(`${split[1]}/${split[2]}`))
  const inProgram = replacing(program, at, pathMeantBy(program))
  if (inProgram || !usesEnv) return inProgram
  const meantBy = interpreter.includes('/') ? pathMeantBy : nameMeantBy
  return replacing(interpreter, interpreterAt, meantBy(interpreter))
}

function ifWellKnown(intended: string): Guess | undefined {
  return isWellKnown(intended) ? {intended, isCertain: true} : undefined
}

function isName(name: string): boolean {
  return NAMES.includes(name) || isKnownInterpreter(name)
}

export function isWellKnown(path: string): boolean {
  return FOLDERS.some(folder => path.startsWith(folder) && isName(path.slice(folder.length)))
}

function pathMeantBy(path: string): Guess | undefined {
  if (isWellKnown(path) || /\/\.{0,2}\//.test(path)) return undefined
  const [, env, slash, behind] = /^(\/(?:usr\/)?bin\/env)(\/?)([\w.+-]+)$/.exec(path) ?? []
  if (env && (slash || isName(behind!))) return {intended: `${env} ${behind}`, isCertain: true}

  const [folder, name] = [folderOf(path), nameOf(path)]
  if (FOLDERS.includes(folder)) {
    const guess = nameMeantBy(name)
    return guess && {...guess, intended: folder + guess.intended}
  }
  if (isName(name)) {
    const intended =
      MISPLACED_FOLDERS[folder] ?? FOLDERS.find(known => isOneEditFrom(folder, known))
    return intended && !REAL_FOLDER.test(folder)
      ? {intended: intended + name, isCertain: true}
      : undefined
  }
  // The slash before the name is missing, or another key.
  const [, above, last] = /^((?:\/usr)?(?:\/local)?\/bin)[.\\]?([\w.]+)$/.exec(path) ?? []
  return last ? ifWellKnown(`${above}/${last}`) : undefined
}

function nameMeantBy(typed: string): Guess | undefined {
  if (isName(typed) || REAL_NAMES.has(typed)) return undefined
  const [, stem = typed, version = ''] = /^([A-Za-z]+)([\d.]*)$/.exec(typed) ?? []
  for (const isCertain of [true, false]) {
    const isTypoOf = isCertain ? isCertainTypo : isLikelyTypo
    const intended = NAMES.find(name => isTypoOf(stem, name))
    if (intended && isName(intended + version)) return {intended: intended + version, isCertain}
  }
  return undefined
}

function firstDifference(typed: string, intended: string): number {
  let at = 0
  while (at < intended.length && typed[at] === intended[at]) at++
  return at
}

function isSwapped(typed: string, intended: string, at: number): boolean {
  return (
    typed === `${intended.slice(0, at)}${intended[at + 1]}${intended[at]}${intended.slice(at + 2)}`
  )
}

/** The wrong case, two letters swapped, or one doubled. */
function isCertainTypo(typed: string, intended: string): boolean {
  if (typed.toLowerCase() === intended.toLowerCase()) return typed !== intended
  const at = firstDifference(typed, intended)
  const isDoubled = at > 0 && typed === intended.slice(0, at) + intended.slice(at - 1)
  return intended.length > 2 && (isDoubled || isSwapped(typed, intended, at))
}

/** A letter lost, added or hit beside its key. Another first letter or a suffix makes a new name: `jython`, `pythonz`. */
function isLikelyTypo(typed: string, intended: string): boolean {
  const at = firstDifference(typed, intended)
  if (at === 0 || at === intended.length || (intended.length < 4 && intended !== 'env')) {
    return false
  }
  if (typed.length !== intended.length) return isOneEditFrom(typed, intended)
  const [hit, meant] = [typed[at]!, intended[at]!]
  const isBeside = KEY_ROWS.includes(hit + meant) || KEY_ROWS.includes(meant + hit)
  return isBeside && isOneEditFrom(typed, intended)
}

/** One character lost, added, replaced or swapped with the next. */
function isOneEditFrom(typed: string, intended: string): boolean {
  const at = firstDifference(typed, intended)
  const isSameAfter = (own: number, other: number): boolean =>
    typed.slice(at + own) === intended.slice(at + other)
  return (
    isSameAfter(0, 1) || isSameAfter(1, 0) || isSameAfter(1, 1) || isSwapped(typed, intended, at)
  )
}
