// A Dockerfile: follows files through `COPY` and `WORKDIR` to `RUN`, `CMD` and `ENTRYPOINT`.
import {posix} from 'node:path'
import {DockerfileParser, Env, ModifiableInstruction, type Instruction} from 'dockerfile-ast'
import {nameOf} from '../../util/paths'
import {words} from '../../util/text'
import {noteText} from './free-text'
import {Image} from './image'
import type {Caller, Job} from './job'
import {CALLER_LIMITS, spend} from './limits'
import {BASE_FOLDER, isLiteral, resolve, UNKNOWN} from './places'
import {SHELLS, unwrapped} from './programs'
import {Shell, type Snippet} from './shell'
import {mayBeWindowsImage} from './windows'

interface Stage {
  /** The name after `AS`, in lower case. */
  name?: string
  image: Image
  folder: string
  /** Whether it is Linux, with a shell like `sh`. */
  isUnix: boolean
  /** Whether the base image is known to have no entry point. */
  isBare: boolean
  /** A later stage builds on it, and may still repair it. */
  isBase: boolean
  entrypoint?: Snippet
  /** `image` is that of the stage that set it. */
  command?: Snippet & {image: Image}
}

const HARMLESS = words('ARG LABEL MAINTAINER EXPOSE USER VOLUME STOPSIGNAL HEALTHCHECK')
const WITHOUT_ENTRYPOINT =
  /^(docker\.io\/)?(library\/)?(scratch|alpine|busybox|debian|ubuntu|fedora|centos|python|ruby|golang|rust)([:@]|$)/
const VARIABLE_AS_NAME = /^[^:@/]*\$[^/]*$/
const VARIABLE = /\$(?:(\w+)|\{([^${}]*)\})/g
const MOUNTS_OR_WRITES_FILE = /--mount.*source=|^(COPY|ADD)\b.*<</i
const SHELL_HERE_DOCUMENT = /^<<-?["']?\w+["']?(?: +(?:ba)?sh)?\n(?!\s*#!(?!.*sh\b))([^]*)\n.*$/
/** A here-document, a repository, an address or an archive. */
const SOURCE_FROM_ELSEWHERE = /^<<|^git@|:\/\/|\.(tar|t[gbx]z)\b/
const FILE_EXTENSION = /\w\.(jar|war|json|sh|py|js|txt|conf|ya?ml)$/
const WILDCARD = /\[[^[\]]*\]|[*?]/g

export function dockerfile(caller: Caller): Job[] {
  // This parser takes any text: it reports no errors, and throws none.
  const file = DockerfileParser.parse(caller.text)
  const stages: Stage[] = []

  for (const instruction of file.getInstructions()) {
    const current = stages.at(-1)

    if (instruction.getKeyword() === 'FROM') {
      const stage = startStage(caller, instruction, stages)
      // Another escape character is for Windows, whose paths have backslashes.
      if (file.getEscapeCharacter() !== '\\') stage.isUnix = false
      stages.push(stage)
    } else if (current) {
      readInstruction(current, instruction)
    }
  }

  for (const stage of stages) {
    if (!stage.isBase) startContainer(stage)
  }

  return stages.map(stage => stage.image)
}

function startStage(caller: Caller, instruction: Instruction, earlierStages: Stage[]): Stage {
  const [from = '', , name] = argumentsOf(instruction).toLowerCase().split(/\s+/)
  const base = earlierStages.findLast(stage => stage.name === from)
  if (base) base.isBase = true

  // A variable may name any earlier stage.
  if (VARIABLE_AS_NAME.test(from)) {
    for (const stage of earlierStages) {
      stage.isBase = true
    }
  }

  const isUnixBase = base?.isUnix ?? !mayBeWindowsImage(from, caller.text)
  const isLinuxPlatform = flagsOf(instruction).every(flag => /^--platform="?linux\b/.test(flag))

  return {
    name,
    image: new Image(caller, base?.image),
    folder: base?.folder ?? BASE_FOLDER,
    isUnix: isUnixBase && isLinuxPlatform,
    isBare: base?.isBare ?? WITHOUT_ENTRYPOINT.test(from),
    isBase: false,
    entrypoint: base?.entrypoint,
    command: base?.command,
  }
}

function readInstruction(stage: Stage, instruction: Instruction): void {
  const {image} = stage
  const keyword = instruction.getKeyword()

  // A mounted file or a copied here-document may be run later.
  const wholeText = instruction.getTextContent()
  if (MOUNTS_OR_WRITES_FILE.test(wholeText)) noteText(image, wholeText)

  if (instruction instanceof Env) return readEnv(image, instruction)
  if (HARMLESS.has(keyword)) return

  const snippet = snippetOf(instruction)
  switch (keyword) {
    case 'WORKDIR':
      stage.folder = resolve(stage.folder, expand(snippet.text, image))
      break
    case 'COPY':
    case 'ADD':
      readCopy(stage, snippet.text, flagsOf(instruction))
      break
    case 'RUN':
      readRun(stage, snippet, flagsOf(instruction))
      break
    case 'SHELL':
      if (!namesUnixShell(snippet.text)) stage.isUnix = false
      break
    case 'CMD':
      stage.command = {...snippet, image}
      break
    case 'ENTRYPOINT':
      stage.entrypoint = snippet
      // It clears a command that came from an earlier stage.
      if (stage.command?.image !== image) stage.command = undefined
      break
    default:
      image.doubt()
  }
}

function argumentsOf(instruction: Instruction): string {
  return instruction.getArgumentsContent()?.trim() ?? ''
}

function flagsOf(instruction: Instruction): string[] {
  if (!(instruction instanceof ModifiableInstruction)) return []
  return instruction.getFlags().map(String)
}

function snippetOf(instruction: Instruction): Snippet {
  const text = argumentsOf(instruction)
  const line = instruction.getRange().start.line + 1
  const raw = instruction.getTextContent()

  // Docker drops comment lines, except in a here-document.
  if (raw.includes('<<')) return {text, raw, line}
  return {text, raw: raw.replace(/^[ \t]*#.*/gm, ''), line}
}

function namesUnixShell(text: string): boolean {
  const [program = ''] = jsonFormOf(text) ?? []
  return SHELLS.test(nameOf(program))
}

function readEnv(image: Image, instruction: Env): void {
  // All values of one instruction see the variables from before it.
  const assignments = instruction.getProperties().map(property => ({
    name: property.getName(),
    value: expand(property.getValue() ?? '', image),
  }))

  for (const {name, value} of assignments) {
    image.variables.set(name, value)
  }
}

/** An `ARG` can be given another value, so only what `ENV` sets is known. */
function expand(text: string, {variables}: Image): string {
  const unquoted = text.replace(/^(["'])(.*)\1$/, '$2')

  const expanded = unquoted.replace(VARIABLE, (_, bareName = '', bracedName = '') => {
    const value = variables.get(bareName || bracedName) ?? UNKNOWN
    spend(value.length)
    return value
  })

  if (expanded.length > CALLER_LIMITS.pathLength || expanded.includes('$')) return UNKNOWN
  return expanded
}

function readCopy({image, folder}: Stage, text: string, flags: string[]): void {
  const [firstLine = ''] = text.split('\n', 1)
  const operands = jsonFormOf(text) ?? firstLine.split(/\s+/)
  const sources = operands.map(operand => expand(operand, image))
  const target = sources.pop() ?? ''

  const isIntoFolder = sources.length > 1 || /(^|\/)\.?$/.test(target)
  const hasKnownFlags = flags.every(flag => /^--(chown|chmod|link)\b/.test(flag))
  const setsMode = flags.some(flag => flag.startsWith('--chmod'))

  for (const source of sources) {
    const pattern = patternInContext(source)
    const isTracked = hasKnownFlags && isLiteral(source) && !SOURCE_FROM_ELSEWHERE.test(source)

    // From elsewhere, a name with such an extension is one file, and not a folder that could hold anything.
    const isOneFile = !isTracked && isIntoFolder && FILE_EXTENSION.test(source)
    const path = isOneFile ? `${target}/${nameOf(pattern)}` : target

    const copy = {
      source: isTracked ? pattern : undefined,
      destination: resolve(folder, path),
      isIntoFolder,
    }
    image.copy(copy, {setsMode})
  }
}

function patternInContext(source: string): string {
  const absolute = posix.join('/', source.replace(WILDCARD, UNKNOWN))
  return absolute.replace(/^\/|\/$/g, '')
}

function readRun(stage: Stage, snippet: Snippet, flags: string[]): void {
  // A bind mount lays other files over those that were copied.
  const isUnix = stage.isUnix && !flags.some(isBindMount)
  const text = SHELL_HERE_DOCUMENT.exec(snippet.text)?.[1] ?? snippet.text

  run({...stage, isUnix}, {...snippet, text}, {needsShebang: true})
}

function isBindMount(flag: string): boolean {
  return flag.startsWith('--mount') && !/type=(cache|secret|ssh)/.test(flag)
}

function startContainer(stage: Stage): void {
  const {entrypoint, command} = stage
  if (entrypoint) run(stage, entrypoint, {needsShebang: true})
  if (!command) return

  if (entrypoint) {
    runBehindEntrypoint(stage, entrypoint, command)
  } else {
    runBehindBaseImage(stage, command)
  }
}

/** The command is run only by an entry point that is a bare wrapper, such as `tini --`, or ends in `-c`. */
function runBehindEntrypoint(stage: Stage, entrypoint: Snippet, command: Snippet): void {
  const prefix = jsonFormOf(entrypoint.text)
  if (!prefix) return

  const runsArguments = unwrapped(prefix).length === 0 || prefix.at(-1) === '-c'
  if (!runsArguments) return

  const args = jsonFormOf(command.text) ?? ['sh', '-c', command.text]
  shellOf(stage).exec([...prefix, ...args], command, {needsShebang: true})
}

/** The base image's entry point may hand the command to an interpreter, as Node's does with a file that lacks the executable bit. */
function runBehindBaseImage(stage: Stage, command: Snippet): void {
  const {calls} = stage.image
  const earlierCalls = calls.length

  run(stage, command, {needsShebang: stage.isBare})

  for (const call of calls.slice(earlierCalls)) {
    call.onlyIfShell = true
  }
}

function run(stage: Stage, snippet: Snippet, options: {needsShebang: boolean}): void {
  const shell = shellOf(stage)
  const argv = jsonFormOf(snippet.text)

  if (argv) {
    shell.exec(argv, snippet, options)
  } else {
    shell.run(snippet)
  }
}

function shellOf({image, folder, isUnix}: Stage): Shell {
  return new Shell(image, folder, {isCertain: isUnix, variables: image.variables})
}

/** Docker takes anything but an array of strings for the shell form. */
function jsonFormOf(text: string): string[] | undefined {
  if (!text.startsWith('[')) return undefined

  try {
    const list: unknown[] = JSON.parse(text)
    return list.every(word => typeof word === 'string') ? list : undefined
  } catch (error) {
    if (error instanceof SyntaxError) return undefined
    throw error
  }
}
