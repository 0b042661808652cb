// Finds typos in a shebang. An edit-distance library would not do: `ash`, `dash` and `bosh` are real programs, and each
// is one edit from `bash`.
import {folderOf, nameOf} from '../../util/paths'
import {words} from '../../util/text'
import type {ShebangCommand} from '../content/shebang'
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

// `/usr/bin env`
const BLANK_IN_PATH = /^(?<folder>(?:\/usr)?(?:\/local)?\/bin|\/usr)[ \t]+\/?(?<rest>(?:bin\/)?\w+)/
// `/usr/bin/envbash`, `/usr/bin/env/bash`
const JOINED_TO_ENV = /^(?<env>\/(?:usr\/)?bin\/env)(?<slash>\/?)(?<name>[\w.+-]+)$/
// `/binbash`, `/bin.bash`
const WRONG_LAST_SLASH = /^(?<folder>(?:\/usr)?(?:\/local)?\/bin)[.\\]?(?<name>[\w.]+)$/
const EMPTY_OR_DOT_FOLDER = /\/\.{0,2}\//
const VERSIONED_NAME = /^(?<stem>[A-Za-z]+)(?<version>[\d.]*)$/

export function misspellingIn(command: ShebangCommand & {text: string}): Misspelling | undefined {
  const {program, interpreter, interpreterOffset, usesEnv, text} = command
  const programOffset = text.indexOf(program)

  const split = BLANK_IN_PATH.exec(text.slice(programOffset))
  if (split?.groups) {
    const {folder, rest} = split.groups
    return corrected(text, split[0], programOffset, ifWellKnown(`${folder}/${rest}`))
  }

  const programGuess = pathMeantBy(program)
  if (programGuess) return corrected(text, program, programOffset, programGuess)
  if (!usesEnv) return undefined

  const isPath = interpreter.includes('/')
  const guess = isPath ? pathMeantBy(interpreter) : nameMeantBy(interpreter)
  return corrected(text, interpreter, interpreterOffset, guess)
}

/** `typed` is the part of `text` that starts at `offset`. */
function corrected(
  text: string,
  typed: string,
  offset: number,
  guess: Guess | undefined,
): Misspelling | undefined {
  if (!guess) return undefined

  const before = text.slice(0, offset)
  const after = text.slice(offset + typed.length)
  return {...guess, typed, text: before + guess.intended + after}
}

function ifWellKnown(intended: string): Guess | undefined {
  return isWellKnown(intended) ? {intended, isCertain: true} : undefined
}

function isName(name: string): boolean {
  return NAMES.includes(name) || isKnownInterpreter(name)
}

export function isWellKnown(path: string): boolean {
  return FOLDERS.includes(folderOf(path)) && isName(nameOf(path))
}

function pathMeantBy(path: string): Guess | undefined {
  if (isWellKnown(path) || EMPTY_OR_DOT_FOLDER.test(path)) return undefined

  const envCommand = envCommandMeantBy(path)
  if (envCommand) return {intended: envCommand, isCertain: true}

  const folder = folderOf(path)
  const name = nameOf(path)
  if (FOLDERS.includes(folder)) {
    const guess = nameMeantBy(name)
    if (!guess) return undefined
    return {...guess, intended: folder + guess.intended}
  }

  if (isName(name)) {
    const intendedFolder = folderMeantBy(folder)
    if (!intendedFolder) return undefined
    return {intended: intendedFolder + name, isCertain: true}
  }

  const parts = WRONG_LAST_SLASH.exec(path)?.groups
  if (!parts) return undefined
  return ifWellKnown(`${parts.folder}/${parts.name}`)
}

function envCommandMeantBy(path: string): string | undefined {
  const {env, slash, name} = JOINED_TO_ENV.exec(path)?.groups ?? {}
  if (!name) return undefined
  return slash || isName(name) ? `${env} ${name}` : undefined
}

function folderMeantBy(typed: string): string | undefined {
  if (REAL_FOLDER.test(typed)) return undefined
  return MISPLACED_FOLDERS[typed] ?? FOLDERS.find(folder => isOneEditFrom(typed, folder))
}

function nameMeantBy(typed: string): Guess | undefined {
  if (isName(typed) || REAL_NAMES.has(typed)) return undefined
  const {stem = typed, version = ''} = VERSIONED_NAME.exec(typed)?.groups ?? {}

  const certain = NAMES.find(name => isCertainTypo(stem, name))
  if (certain && isName(certain + version)) return {intended: certain + version, isCertain: true}

  const likely = NAMES.find(name => isLikelyTypo(stem, name))
  if (likely && isName(likely + version)) return {intended: likely + version, isCertain: false}

  return undefined
}

function firstDifference(typed: string, intended: string): number {
  let index = 0
  while (index < intended.length && typed[index] === intended[index]) index++
  return index
}

/** Whether the character at `index` has changed places with the next. */
function isSwapped(typed: string, intended: string, index: number): boolean {
  const before = intended.slice(0, index)
  const swapped = intended.charAt(index + 1) + intended.charAt(index)
  const after = intended.slice(index + 2)
  return typed === before + swapped + after
}

/** The wrong case, two letters swapped, or one doubled. */
function isCertainTypo(typed: string, intended: string): boolean {
  if (typed.toLowerCase() === intended.toLowerCase()) return typed !== intended
  if (intended.length <= 2) return false

  const index = firstDifference(typed, intended)
  const doubled = intended.slice(0, index) + intended.slice(index - 1)
  const isDoubled = index > 0 && typed === doubled
  return isDoubled || isSwapped(typed, intended, index)
}

/** A letter lost, added or hit beside its key. */
function isLikelyTypo(typed: string, intended: string): boolean {
  if (intended.length < 4 && intended !== 'env') return false

  // Another first letter or a suffix makes a new name: `jython`, `pythonz`.
  const index = firstDifference(typed, intended)
  if (index === 0 || index === intended.length) return false

  if (!isOneEditFrom(typed, intended)) return false
  if (typed.length !== intended.length) return true
  return areAdjacentKeys(typed.charAt(index), intended.charAt(index))
}

function areAdjacentKeys(first: string, second: string): boolean {
  return KEY_ROWS.includes(first + second) || KEY_ROWS.includes(second + first)
}

/** One character lost, added, replaced or swapped with the next. */
function isOneEditFrom(typed: string, intended: string): boolean {
  const index = firstDifference(typed, intended)
  const typedRest = typed.slice(index)
  const intendedRest = intended.slice(index)

  const isLost = typedRest === intendedRest.slice(1)
  const isAdded = typedRest.slice(1) === intendedRest
  const isReplaced = typedRest.slice(1) === intendedRest.slice(1)
  return isLost || isAdded || isReplaced || isSwapped(typed, intended, index)
}
