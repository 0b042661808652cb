// A Dockerfile: follows files through `COPY` and `WORKDIR` to `RUN`, `CMD` and `ENTRYPOINT`.
import {posix} from 'node:path'
import {DockerfileParser, Env, ModifiableInstruction, type Instruction} from 'dockerfile-ast'
import {extensionOf, nameOf} from '../../util/paths'
import {languageOfExtension, SHELL} from '../file-types/languages'
import type {Need, Tree} from './call'
import {Image} from './image'
import {CALLER_LIMITS} from './limits'
import {asGlob, resolve, UNKNOWN} from './places'
import {Shell} from './shell'
import {Snippet} from './snippet'
import {Trace, type Effects} from './trace'
import {unwrapped} from './wrappers'

interface Stage {
  line: number
  image: Image
  /** Absent while it is the base image's. */
  folder?: string
  variables: Record<string, string>
  /** Whether it is Linux, with a shell that is like `sh`. */
  isSure: boolean
  /** Whether the base image is known to have no entry point. */
  isBare: boolean
  entrypoint?: Snippet
  command?: Snippet
}

const PATH = '/usr/local/sbin:/usr/local/bin:/usr/sbin:/usr/bin:/sbin:/bin'
const WINDOWS = /windows|nanoserver|servercore/i
const WITHOUT_ENTRYPOINT =
  /^(docker\.io\/)?(library\/)?(scratch|alpine|busybox|debian|ubuntu|fedora|centos|rockylinux|almalinux|amazonlinux|buildpack-deps|python|ruby|golang|rust)([:@]|$)/

export function readDockerfile(text: string, path: string, tree: Tree): Effects {
  if (text.length > CALLER_LIMITS.dockerfileBytes) throw new RangeError('it is too long')
  const file = DockerfileParser.parse(text)
  const build = new Build(path, tree, file.getEscapeCharacter() === '\\')
  for (const instruction of file.getInstructions()) build.follow(instruction)
  build.start()
  return build.effects
}

class Build {
  private readonly trace = new Trace()
  private readonly stages = new Map<string, Stage>()
  private stage: Stage | undefined
  readonly effects: Effects = {
    calls: [],
    excuses: [],
    uses: [],
    helpers: [],
    commandNames: this.trace.commandNames,
  }

  constructor(
    private readonly path: string,
    private readonly tree: Tree,
    private readonly hasUnixEscape: boolean,
  ) {}

  follow(instruction: Instruction): void {
    const keyword = instruction.getKeyword()
    const text = instruction.getArgumentsContent()?.trim() ?? ''
    const snippet = new Snippet(
      text,
      withoutComments(instruction.getTextContent()),
      instruction.getRange().start.line + 1,
    )
    const flags = instruction instanceof ModifiableInstruction ? instruction.getFlags().map(String) : []
    if (keyword === 'FROM') return this.from(snippet)
    const {stage} = this
    if (!stage) return
    if (keyword === 'WORKDIR') stage.folder = resolve(stage.folder ?? '/', this.filled(text))
    else if (keyword === 'COPY' || keyword === 'ADD') this.copy(stage, text, flags)
    else if (keyword === 'SHELL') stage.isSure &&= /sh"/.test(text) && !/pwsh/.test(text)
    else if (keyword === 'CMD') stage.command = snippet
    else if (keyword === 'ENTRYPOINT') {
      stage.entrypoint = jsonOf(text)?.length === 0 ? undefined : snippet
      // It clears a command that came from an earlier stage.
      if (stage.command && stage.command.line < stage.line) stage.command = undefined
    } else if (instruction instanceof Env) {
      const pairs = instruction
        .getProperties()
        .map(pair => [pair.getName(), this.filled(pair.getValue() ?? '')])
      stage.variables = {...stage.variables, ...Object.fromEntries(pairs)}
    } else if (keyword === 'RUN') {
      // A bind mount lays other files over those that were copied.
      const isMounted = flags.some(
        flag => flag.startsWith('--mount') && !/type=(cache|secret|ssh)/.test(flag),
      )
      this.run(stage, withoutHereDocument(snippet), jsonOf(text), {isSure: !isMounted, needsShebang: true})
    }
  }

  private from({text, line}: Snippet): void {
    this.start()
    const [base = '', , name] = text.toLowerCase().split(/\s+/)
    const parent = this.stages.get(base)
    this.stage = parent
      ? {...parent, line, image: parent.image.child()}
      : {
          line,
          image: new Image(this.path, this.tree),
          variables: {PATH},
          isSure: this.hasUnixEscape && !WINDOWS.test(base),
          isBare: WITHOUT_ENTRYPOINT.test(base),
        }
    if (name) this.stages.set(name, this.stage)
  }

  /** An `ARG` can be given another value, so only what `ENV` sets is known. */
  private filled(text: string): string {
    const value = withVariables(text.replace(/^(["'])(.*)\1$/, '$2'), this.stage!)
    return value.length > CALLER_LIMITS.pathLength || value.includes('$') ? UNKNOWN : value
  }

  private copy({image, folder}: Stage, text: string, flags: string[]): void {
    const words = (jsonOf(text) ?? text.split('\n')[0]!.split(/\s+/)).map(word => this.filled(word))
    const last = words.pop() ?? ''
    const isForeign = flags.some(flag => /^--(from|parents|exclude)/.test(flag))
    for (const word of words) {
      const isFromTree = !isForeign && !/^<<|^git@|:\/\/|\.(tar|tgz)(\.\w+)?$/.test(word)
      const copy = {
        source: isFromTree ? posix.join('/', asGlob(word)).replace(/^\/|\/$/g, '') || '.' : undefined,
        destination: resolve(folder ?? '/', last),
        isInto: words.length > 1 || /(^|\/)\.?$/.test(last),
        setsMode: flags.some(flag => flag.startsWith('--chmod')),
        isGuess: folder === undefined && !last.startsWith('/'),
      }
      // From elsewhere, a name with an extension is one file, and not a folder that could hold anything.
      const isOneFile = !isFromTree && copy.isInto && /\w\.(jar|war|json|sh|py|js|txt|conf|ya?ml)$/.test(word)
      image.add(isOneFile ? {...copy, destination: resolve(copy.destination, asGlob(nameOf(word)))} : copy)
      if (copy.setsMode) this.effects.excuses.push(image.excuseBy(copy))
      this.trace.spend(1000)
    }
  }

  /** What a container of the stage that has just ended would run. */
  start(): void {
    const {stage} = this
    const first = stage?.entrypoint ?? stage?.command
    if (!stage || !first) return
    const {entrypoint, command, isBare} = stage
    const words = jsonOf(first.text)
    if (!entrypoint)
      return this.run(stage, first, words, {needsShebang: isBare, isArgument: !isBare && !!words})
    this.run(stage, entrypoint, words, {needsShebang: true})
    if (!command) return
    // Behind any entry point but a wrapper or `sh -c`, the command is an argument.
    const isPassedOn = words !== undefined && (unwrapped(words).length === 0 || words.at(-1) === '-c')
    const rest = jsonOf(command.text) ?? ['sh', '-c', command.text]
    this.run(stage, command, [...(isPassedOn ? words : []), ...rest], {isSure: isPassedOn})
  }

  /** `isArgument`: the base image may have an entry point, which may be an interpreter. */
  private run(
    stage: Stage,
    snippet: Snippet,
    words: string[] | undefined,
    {isSure = true, needsShebang = false, isArgument = false},
  ): void {
    const {trace, effects} = this
    const {image, folder, variables} = stage
    const shell = new Shell(trace, {folder: folder ?? '/', variables, isSure: isSure && stage.isSure})
    if (words) shell.exec(words, snippet, needsShebang)
    else shell.run(snippet)

    const fileAt = (place: string): ReturnType<Image['fileAt']> => {
      trace.spend(100)
      if (place.includes('/')) return image.fileAt(place)
      const folders = variables.PATH!.split(':').filter(folder => folder.startsWith('/'))
      return folders.map(folder => image.fileAt(resolve(folder, place))).find(Boolean)
    }
    for (const {place, line, needsShebang} of trace.runs.splice(0)) {
      const file = fileAt(place)
      if (!file || (isArgument && !isForShell(file.path))) continue
      const needs: Need[] = [
        ...(file.setsMode ? [] : ['bit' as const]),
        ...(needsShebang ? ['shebang' as const] : []),
      ]
      effects.calls.push({target: file.path, caller: this.path, line, needs})
    }
    for (const place of trace.started.splice(0)) effects.helpers.push(...[fileAt(place)?.path ?? []].flat())
    trace.spend(100 * trace.alterations.length)
    const spelt = trace.alterations.length > 0 ? withVariables(snippet.text, stage) : ''
    trace.spend((spelt.length * trace.alterations.length) / 256)
    for (const alteration of trace.alterations.splice(0))
      effects.excuses.push(
        image.excuseFor(alteration, folder === undefined && !isRooted(spelt, alteration.pattern)),
      )
  }
}

function withVariables(text: string, {variables}: Stage): string {
  const valueOf = (name: string): string => (Object.hasOwn(variables, name) ? variables[name]! : UNKNOWN)
  return text.replace(/\$(?:(\w+)|\{([^${}]*)\})/g, (_, bare?: string, braced?: string) =>
    valueOf(bare ?? braced!),
  )
}

/** Whether the command spells the pattern's folder from the root, so that the working folder has no say. */
function isRooted(text: string, pattern: string): boolean {
  const top = /^\/[\w.-]+/.exec(pattern)?.[0]
  return top !== undefined && text.includes(` ${top}`)
}

function isForShell(path: string): boolean {
  const extension = extensionOf(path)
  return extension === '' || languageOfExtension(extension) === SHELL
}

/** Docker takes anything but an array of strings for the shell's form. */
function jsonOf(text: string): string[] | undefined {
  if (!text.startsWith('[')) return undefined
  try {
    const words = JSON.parse(text) as unknown[]
    return words.every(word => typeof word === 'string') ? words : undefined
  } catch {
    return undefined
  }
}

/** A `RUN` that is nothing but a here-document runs its lines, unless their shebang names another language. */
function withoutHereDocument(snippet: Snippet): Snippet {
  const body = /^<<-?["']?\w+["']?(?: +(?:ba)?sh)?\n([^]*)\n.*$/.exec(snippet.text)?.[1]
  return body === undefined || /^\s*#!(?!.*sh\b)/.test(body) ? snippet : snippet.withText(body)
}

function withoutComments(raw: string): string {
  return raw.includes('<<') ? raw : raw.replace(/^[ \t]*#.*/gm, '')
}
