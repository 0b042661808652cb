// What one command may do to files, and what it may start.
import {nameOf} from '../../util/paths'
import {words} from '../../util/text'
import {noteText} from './free-text'
import type {Job} from './job'
import {descend} from './limits'
import {CHECKOUT, HOME, isLiteral, resolve, rootOf, UNKNOWN} from './places'
import {INTERPRETERS, SHELLS} from './programs'

/** A command whose words are expanded as far as they are known. */
interface SimpleCommand {
  /** The first word, which may be a path. */
  program: string
  /** The last part of `program`. */
  name: string
  args: string[]
  /** The arguments that are no options, and the values of `--name=value` and `-Cvalue`. */
  operands: string[]
  /** The name and the arguments, joined by spaces. */
  text: string
  folder: string
}

const READ_ONLY_PROGRAMS = words(
  'echo printf cat ls stat head tail grep diff sed zip chown docker shellcheck shfmt test [',
)
const MODE_WITH_BIT = /^(\w*\+\w*x|0?7\d\d)$/
const MODE_WITHOUT_BIT =
  /^([0-7]?[0246]{3}|[ugoa]*(-[rwxXst]+|[+=][rwXst]*)(,[ugoa]*[-+=][rwXst]*)*)$/
const COPIES = /^(cp|mv|ln|rsync)$/
const EDITS_IN_PLACE = /^(dos2unix|(sed|perl)( .*)? -(\w*i|-in-place))/
const RUN_ON_FOUND_FILES = /^(\/(usr\/)?bin\/)?(chmod|install|cp|mv|ln|sed|dos2unix|(ba)?sh)$/
const SWITCHES_COMMIT =
  /^git (checkout|switch|reset|restore|pull|merge|rebase|apply|am|stash)\b(?! -[bc] \S+$)/
const UNPACKS = /^(git clone .* \.$|tar ((.* )?-)?[a-zA-Z]*x|tar .*--extract|unzip |patch\b)/
const UNPACK_FOLDER = / (?:-C|-d|--directory)[ =](\S+)/
const GENERATORS = [
  {pattern: /^(autoreconf|autoconf)\b|\b(autogen|bootstrap|buildconf)\b/, file: 'configure'},
  {pattern: /^gradle .*\bwrapper\b/, file: 'gradlew'},
  {pattern: /^mvn .*\bwrapper\b/, file: 'mvnw'},
]

/** Adds the command's effects to the job. */
export function noteCommand(job: Job, argv: string[], folder: string): void {
  const command = commandOf(argv, folder)

  if (mayBeAnyCommand(job, command)) job.doubt()

  // An argument may be code, as in `node -e "…"`.
  for (const word of argv) {
    if (/[\s(]/.test(word)) noteText(job, word)
  }

  if (setsMode(command)) {
    noteChmod(job, command)
  } else if (COPIES.test(command.name)) {
    job.change('replace', placesOf(command, destinationsOf(job, command)))
  } else if (EDITS_IN_PLACE.test(command.text)) {
    job.change('edit', placesOf(command, command.operands))
  } else {
    noteInnerCommands(job, command)
    noteSideEffects(job, command)
    noteMentions(job, command)
    noteStart(job, command)
  }
}

function commandOf(argv: string[], folder: string): SimpleCommand {
  const [program = '', ...args] = argv
  const name = nameOf(program)
  const values = args.map(word => word.replace(/^(--[\w-]+=|-C)/, ''))
  const operands = values.filter(word => /^[^-]/.test(word))
  const text = [name, ...args].join(' ')

  return {program, name, args, operands, text, folder}
}

function placesOf({folder}: SimpleCommand, paths: string[]): string[] {
  return paths.map(path => resolve(folder, path))
}

/** A variable may hold a whole command, or the name of any script. */
function mayBeAnyCommand(job: Job, {program, name, args}: SimpleCommand): boolean {
  if (SHELLS.test(name)) return args[0] === UNKNOWN
  if (args.length > 0) return false

  // A makefile's `./$<` is a program that it built.
  if (job.options.isUnordered) return program === UNKNOWN
  return name === UNKNOWN
}

function setsMode({name, args}: SimpleCommand): boolean {
  if (isLiteral(name)) return /^(chmod|g?install)$/.test(name)

  // As in `$CHMOD +x a`.
  return MODE_WITH_BIT.test(args[0] ?? '')
}

function noteChmod(job: Job, command: SimpleCommand): void {
  const {operands, text} = command
  if (MODE_WITHOUT_BIT.test(operands[0] ?? '')) return

  const places = placesOf(command, operands)
  job.change('chmod', places)

  const isRecursive = / (-[a-z]*R|--recursive)/.test(text)
  if (isRecursive) {
    // A folder that seems to be outside the checkout may be where the checkout is mounted.
    const outside = places.filter(place => ['', HOME].includes(rootOf(place)))
    const contents = outside.map(place => resolve(place, `./${UNKNOWN}`))
    job.change('chmod', contents)
  }

  if (!operands.every(isLiteral)) job.change('chmod', [UNKNOWN])
}

/** The files that `cp` and the like may write. */
function destinationsOf(job: Job, {name, operands, text}: SimpleCommand): string[] {
  if (/ (-t|--target)/.test(text)) return operands

  const sources = operands.slice(0, -1)
  const target = operands.at(-1) ?? '.'
  // Most makefiles copy to a path in a variable somewhere, as in `cp $< $@`.
  if (job.options.isUnordered && !isLiteral(target)) return []

  // The target may be a folder or a file.
  const destinations = sources.map(source => `${target}/${nameOf(source)}`)
  const isFolder = /(^|\/)\.{0,2}$/.test(target)
  if (!isFolder) destinations.push(target)

  // A link lets a later command reach its source.
  if (name === 'ln') return destinations.concat(sources)
  return destinations
}

/** Behind `find`, `xargs` or `docker exec`, a command gets files that are not known. */
function noteInnerCommands(job: Job, {name, args, folder}: SimpleCommand): void {
  const innerProgram = /^(find|xargs)$/.test(name) ? RUN_ON_FOUND_FILES : /chmod$/

  for (const part of splitAtTerminators(args)) {
    const start = part.findIndex(word => innerProgram.test(word))
    if (start < 0) continue

    const argv = withUnknownFiles(part.slice(start))
    descend(() => noteCommand(job, argv, folder))
  }
}

/** One `find` may run several commands, each of which ends in `;` or `+`. */
function splitAtTerminators(args: string[]): string[][] {
  const parts: string[][] = []
  let start = 0

  for (const [index, word] of args.entries()) {
    if (word !== ';' && word !== '+') continue

    parts.push(args.slice(start, index))
    start = index + 1
  }

  parts.push(args.slice(start))
  return parts
}

function withUnknownFiles(argv: string[]): string[] {
  const filled = argv.map(word => word.replaceAll('{}', UNKNOWN))

  // Without a placeholder, the files go at the end.
  if (filled.every(isLiteral)) filled.push(UNKNOWN)
  return filled
}

/** What well-known tools do to the checkout. */
function noteSideEffects(job: Job, command: SimpleCommand): void {
  const {text, operands, folder} = command

  if (text.includes(' --chmod=')) {
    job.change('chmod', placesOf(command, operands))
  }

  const mayBeInCheckout = [CHECKOUT, UNKNOWN].includes(rootOf(folder))
  if (mayBeInCheckout && SWITCHES_COMMIT.test(text)) {
    job.isOnOtherCommit = true
  }

  if (UNPACKS.test(text)) {
    const destination = UNPACK_FOLDER.exec(text)?.[1] ?? '.'
    job.change('replace', [resolve(folder, destination)])
  }

  for (const {pattern, file} of GENERATORS) {
    if (pattern.test(text)) job.change('replace', [resolve(folder, file)])
  }
}

/** An unknown program may do anything to the files that it is given. */
function noteMentions(job: Job, command: SimpleCommand): void {
  if (isHarmless(command)) return

  const places = placesOf(command, fileOperandsOf(command))
  const withKnownName = places.filter(place => isLiteral(nameOf(place)))
  job.change('mention', withKnownName)
}

function isHarmless({name, args}: SimpleCommand): boolean {
  if (INTERPRETERS.test(name)) return true

  // A job that tests for the executable bit is ready to go without it.
  return READ_ONLY_PROGRAMS.has(name) && !args.includes('-x')
}

/** The `install` of `make install` is no file, but the `tool` of `curl -o tool` and `test -x tool` is. */
function fileOperandsOf({operands, text}: SimpleCommand): string[] {
  if (/ -\w*[oOx] /.test(text)) return operands
  return operands.filter(word => /[./]/.test(word))
}

function noteStart(job: Job, command: SimpleCommand): void {
  const {program, name, operands, text, folder} = command

  const programs = possibleScriptsOf(command).flatMap(withImpliedExtensions)
  programs.push(program.includes('/') ? program : `/${name}`)

  const places = [folder, ...placesOf(command, operands)]
  job.start(text, places, {runs: placesOf(command, programs)})
}

function possibleScriptsOf(command: SimpleCommand): string[] {
  const {program, name, args, operands} = command

  const hasInterpreter = [program, ...args].some(word => INTERPRETERS.test(nameOf(word)))
  if (hasInterpreter) return operands

  // What `cat` prints may be piped to a shell.
  if (isHarmless(command) && name !== 'cat') return []

  // An unknown program may be an interpreter too.
  return fileOperandsOf(command)
}

/** Node and `python -m` add the extension. */
function withImpliedExtensions(script: string): string[] {
  const pythonModule = script.replaceAll('.', '/')
  return [script, `${script}.js`, `${pythonModule}.py`]
}
