// A Dockerfile: follows files through `COPY` and `WORKDIR` to `RUN`, `CMD` and `ENTRYPOINT`.
import {posix} from 'node:path'
import {DockerfileParser, Env, ModifiableInstruction, type Instruction} from 'dockerfile-ast'
import {nameOf} from '../../util/paths'
import {words} from '../../util/text'
import {BASE_FOLDER, isLiteral, resolve, UNKNOWN} from './places'
import {type Reader} from './job'
import {CALLER_LIMITS, spend} from './limits'
import {mayBeWindows, noteText, SHELLS, unwrapped} from './commands'
import {Shell, type Snippet} from './shell'
import {Image} from './image'

interface Stage {
  image: Image
  folder: string
  /** Whether it is Linux, with a shell like `sh`. */
  isUnix: boolean
  /** Whether the base image is known to have no entry point. */
  isBare: boolean
  entrypoint?: Snippet
  command?: Snippet & {image: Image}
  /** A later stage builds on it, and may still repair it. */
  isBase?: boolean
}

const HARMLESS = words('ARG LABEL MAINTAINER EXPOSE USER VOLUME STOPSIGNAL HEALTHCHECK')
const WITHOUT_ENTRYPOINT =
  /^(docker\.io\/)?(library\/)?(scratch|alpine|busybox|debian|ubuntu|fedora|centos|python|ruby|golang|rust)([:@]|$)/

export const dockerfile: Reader = caller => {
  const file = DockerfileParser.parse(caller.text)
  const stages: Stage[] = []
  const named = new Map<string | undefined, Stage>()
  for (const instruction of file.getInstructions()) {
    const text = instruction.getArgumentsContent()?.trim() ?? ''
    const flags =
      instruction instanceof ModifiableInstruction ? instruction.getFlags().map(String) : []
    if (instruction.getKeyword() !== 'FROM') {
      if (stages.length > 0) follow(stages.at(-1)!, instruction, text, flags)
      continue
    }
    const [from = '', , name] = text.toLowerCase().split(/\s+/)
    const base = named.get(from)
    const isUnix =
      (base?.isUnix ?? !mayBeWindows(from, caller.text)) &&
      file.getEscapeCharacter() === '\\' &&
      flags.every(flag => /^--platform="?linux\b/.test(flag))
    // A variable may name any earlier stage.
    for (const stage of /^[^:@/]*\$[^/]*$/.test(from) ? stages : base ? [base] : []) {
      stage.isBase = true
    }
    const inherited = base ?? {folder: BASE_FOLDER, isBare: WITHOUT_ENTRYPOINT.test(from)}
    stages.push({...inherited, image: new Image(caller, base?.image), isUnix, isBase: false})
    named.set(name, stages.at(-1)!)
  }
  for (const stage of stages) if (!stage.isBase) startContainer(stage)
  return stages.map(({image}) => image)
}

function follow(stage: Stage, instruction: Instruction, text: string, flags: string[]): void {
  const {image} = stage
  const keyword = instruction.getKeyword()
  const raw = instruction.getTextContent()
  const line = instruction.getRange().start.line + 1
  const snippet = {text, raw: raw.includes('<<') ? raw : raw.replace(/^[ \t]*#.*/gm, ''), line}
  // A mounted file or a copied here-document may be run later.
  if (/--mount.*source=|^(COPY|ADD)\b.*<</i.test(raw)) noteText(image, raw)
  if (keyword === 'WORKDIR') stage.folder = resolve(stage.folder, filled(text, image))
  else if (keyword === 'COPY' || keyword === 'ADD') copy(stage, text, flags)
  else if (keyword === 'SHELL') stage.isUnix &&= SHELLS.test(nameOf(jsonOf(text)?.[0] ?? ''))
  else if (keyword === 'CMD') stage.command = {...snippet, image}
  else if (keyword === 'ENTRYPOINT') {
    stage.entrypoint = snippet
    // It clears a command that came from an earlier stage.
    if (stage.command?.image !== image) stage.command = undefined
  } else if (instruction instanceof Env) {
    const pairs = instruction.getProperties()
    const values = pairs.map(pair => filled(pair.getValue() ?? '', image))
    pairs.forEach((pair, at) => image.variables.set(pair.getName(), values[at]!))
  } else if (keyword === 'RUN') {
    // A bind mount lays other files over those that were copied.
    const isMounted = flags.some(
      flag => flag.startsWith('--mount') && !/type=(cache|secret|ssh)/.test(flag),
    )
    const hereDocument = /^<<-?["']?\w+["']?(?: +(?:ba)?sh)?\n(?!\s*#!(?!.*sh\b))([^]*)\n.*$/.exec(
      text,
    )?.[1]
    run({...stage, isUnix: stage.isUnix && !isMounted}, {...snippet, text: hereDocument ?? text})
  } else if (!HARMLESS.has(keyword)) image.doubt()
}

/** An `ARG` can be given another value, so only what `ENV` sets is known. */
function filled(text: string, {variables}: Image): string {
  const value = text
    .replace(/^(["'])(.*)\1$/, '$2')
    .replace(/\$(?:(\w+)|\{([^${}]*)\})/g, (_, bare?: string, braced?: string) => {
      const known = variables.get(bare ?? braced!) ?? UNKNOWN
      spend(known.length)
      return known
    })
  return value.length > CALLER_LIMITS.pathLength || value.includes('$') ? UNKNOWN : value
}

function copy({image, folder}: Stage, text: string, flags: string[]): void {
  const sources = (jsonOf(text) ?? text.split('\n')[0]!.split(/\s+/)).map(word =>
    filled(word, image),
  )
  const last = sources.pop() ?? ''
  const isInto = sources.length > 1 || /(^|\/)\.?$/.test(last)
  const hasKnownFlags = flags.every(flag => /^--(chown|chmod|link)\b/.test(flag))
  const setsMode = flags.some(flag => flag.startsWith('--chmod'))
  for (const word of sources) {
    const isTracked =
      hasKnownFlags && isLiteral(word) && !/^<<|^git@|:\/\/|\.(tar|t[gbx]z)\b/.test(word)
    const source = posix
      .join('/', word.replace(/\[[^[\]]*\]|[*?]/g, UNKNOWN))
      .replace(/^\/|\/$/g, '')
    // From elsewhere, a name with such an extension is one file, and not a folder that could hold anything.
    const isOneFile =
      !isTracked && isInto && /\w\.(jar|war|json|sh|py|js|txt|conf|ya?ml)$/.test(word)
    const destination = resolve(folder, isOneFile ? `${last}/${nameOf(source)}` : last)
    image.copy({source: isTracked ? source : undefined, destination, isInto}, setsMode)
  }
}

function startContainer(stage: Stage): void {
  const {image, entrypoint, command, isBare} = stage
  if (entrypoint) run(stage, entrypoint)
  if (!command) return
  const first = entrypoint && jsonOf(entrypoint.text)
  if (!entrypoint) {
    // The base image's entry point may hand it to an interpreter, as Node's does with a file that lacks the executable bit.
    const earlier = image.calls.length
    run(stage, command, jsonOf(command.text), isBare)
    for (const call of image.calls.slice(earlier)) call.onlyIfShell = true
  } else if (first && (unwrapped(first).length === 0 || first.at(-1) === '-c')) {
    run(stage, command, [...first, ...(jsonOf(command.text) ?? ['sh', '-c', command.text])])
  }
}

function run(
  stage: Stage,
  snippet: Snippet,
  json = jsonOf(snippet.text),
  needsShebang = true,
): void {
  const shell = new Shell(stage.image, stage.folder, stage.isUnix, stage.image.variables)
  if (json) shell.exec(json, snippet, needsShebang)
  else shell.run(snippet)
}

/** Docker takes anything but an array of strings for the shell form. */
function jsonOf(text: string): string[] | undefined {
  try {
    const list = (text.startsWith('[') ? JSON.parse(text) : undefined) as unknown[] | undefined
    return list?.every(word => typeof word === 'string') ? list : undefined
  } catch {
    return undefined
  }
}
