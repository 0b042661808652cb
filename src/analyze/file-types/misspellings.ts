// Finds typos in a shebang. An edit-distance library would not do: `ash`, `dash` and `bosh` are real programs, and each
// is one edit from `bash`.
import {words} from '../../util/text'
import type {Command} from '../content/shebang'
import {isKnownInterpreter} from './languages'

export interface Misspelling {
  typed: string
  meant: string
  /** The shebang's text with the typo corrected. */
  text: string
  /** Whether nobody would give a program or a folder the name that was typed. */
  isPlain: boolean
}

type Guess = Pick<Misspelling, 'meant' | 'isPlain'>

const NAMES = [...words('env sh bash zsh python python2 python3 perl ruby node php awk make pwsh Rscript')]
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

export function misspellingIn({
  program,
  interpreter,
  interpreterAt,
  usesEnv,
  text,
}: Command & {text: string}): Misspelling | undefined {
  const replacing = (typed: string, at: number, guess: Guess | undefined): Misspelling | undefined =>
    guess && {...guess, typed, text: `${text.slice(0, at)}${guess.meant}${text.slice(at + typed.length)}`}
  const at = text.indexOf(program)
  const split = /^((?:\/usr)?(?:\/local)?\/bin|\/usr)[ \t]+\/?((?:bin\/)?\w+)/.exec(text.slice(at))
  const joined = split && `${split[1]}/${split[2]}`
  if (joined) return isWellKnown(joined) ? replacing(split[0], at, {meant: joined, isPlain: true}) : undefined
  return (
    replacing(program, at, pathMeantBy(program)) ??
    (usesEnv
      ? replacing(
          interpreter,
          interpreterAt,
          interpreter.includes('/') ? pathMeantBy(interpreter) : nameMeantBy(interpreter),
        )
      : undefined)
  )
}

function isName(name: string): boolean {
  return NAMES.includes(name) || isKnownInterpreter(name)
}

function isWellKnown(path: string): boolean {
  return FOLDERS.some(folder => path.startsWith(folder) && isName(path.slice(folder.length)))
}

function pathMeantBy(path: string): Guess | undefined {
  if (isWellKnown(path) || /\/\.{0,2}\//.test(path)) return undefined
  const [, env, slash, behind] = /^(\/(?:usr\/)?bin\/env)(\/?)([\w.+-]+)$/.exec(path) ?? []
  if (env && (slash || isName(behind!))) return {meant: `${env} ${behind}`, isPlain: true}

  const name = path.slice(path.lastIndexOf('/') + 1)
  const folder = path.slice(0, path.length - name.length)
  if (FOLDERS.includes(folder)) {
    const guess = nameMeantBy(name)
    return guess && {...guess, meant: folder + guess.meant}
  }
  if (isName(name)) {
    const meant = REAL_FOLDER.test(folder)
      ? undefined
      : (MISPLACED_FOLDERS[folder] ?? FOLDERS.find(known => isOneEditFrom(folder, known)))
    return meant ? {meant: meant + name, isPlain: true} : undefined
  }
  // The slash before the name is missing, or another key.
  const [, above, last] = /^((?:\/usr)?(?:\/local)?\/bin)[.\\]?([\w.]+)$/.exec(path) ?? []
  return last && isWellKnown(`${above}/${last}`) ? {meant: `${above}/${last}`, isPlain: true} : undefined
}

function nameMeantBy(typed: string): Guess | undefined {
  if (isName(typed) || REAL_NAMES.has(typed)) return undefined
  const [, stem = typed, version = ''] = /^([A-Za-z]+)([\d.]*)$/.exec(typed) ?? []
  for (const isPlain of [true, false]) {
    const isTypoOf = isPlain ? isCertainTypo : isLikelyTypo
    const meant = NAMES.find(name => isTypoOf(stem, name))
    if (meant && isName(meant + version)) return {meant: meant + version, isPlain}
  }
  return undefined
}

function firstDifference(typed: string, meant: string): number {
  let at = 0
  while (at < meant.length && typed[at] === meant[at]) at++
  return at
}

function isSwapped(typed: string, meant: string, at: number): boolean {
  return typed === `${meant.slice(0, at)}${meant[at + 1]}${meant[at]}${meant.slice(at + 2)}`
}

/** The wrong case, two letters swapped, or one doubled. */
function isCertainTypo(typed: string, meant: string): boolean {
  if (typed.toLowerCase() === meant.toLowerCase()) return typed !== meant
  const at = firstDifference(typed, meant)
  const isDoubled = at > 0 && typed === meant.slice(0, at) + meant.slice(at - 1)
  return meant.length > 2 && (isDoubled || isSwapped(typed, meant, at))
}

/** A letter lost, added or hit beside its key. Another first letter or a suffix makes a new name: `jython`, `pythonz`. */
function isLikelyTypo(typed: string, meant: string): boolean {
  const at = firstDifference(typed, meant)
  if (at === 0 || at === meant.length || (meant.length < 4 && meant !== 'env')) return false
  if (typed.length !== meant.length) return isOneEditFrom(typed, meant)
  const isBeside = KEY_ROWS.includes(typed[at]! + meant[at]!) || KEY_ROWS.includes(meant[at]! + typed[at]!)
  return isBeside && isOneEditFrom(typed, meant)
}

/** One character lost, added, replaced or swapped with the next. */
function isOneEditFrom(typed: string, meant: string): boolean {
  const at = firstDifference(typed, meant)
  const isSameAfter = (own: number, other: number): boolean =>
    typed.slice(at + own) === meant.slice(at + other)
  return isSameAfter(0, 1) || isSameAfter(1, 0) || isSameAfter(1, 1) || isSwapped(typed, meant, at)
}
