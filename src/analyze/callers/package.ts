// The scripts of a package.json, which run in its folder.
import {folderOf, foldersAbove} from '../../util/paths'
import {Job, type Caller} from './job'
import {UnreadableError} from './limits'
import {inCheckout, resolve, UNKNOWN} from './places'
import {Shell} from './shell'

interface PackageScript {
  name: string
  text: string
  line: number
}

const PACKAGE_MANAGERS = /\b(p?npm|yarn|bun|lerna|turbo)\b/
const LINKS_PACKAGE = /\b(p?npm|yarn) (link|i\w* -g)/
// JSON has no comments, so people write them as scripts with such names.
const COMMENT = /^(\/\/|#|_+comment)/i
const FOR_WINDOWS = /(^|[:_-])win(32|64|dows)?($|[:_-])/i

export function packageJson(caller: Caller): Job[] {
  const {path, text, tree} = caller
  const job = new Job(caller, {startedBy: PACKAGE_MANAGERS, isUnordered: true})
  const {scripts, os, bin, workspaces} = parseManifest(text)
  const folder = inCheckout(folderOf(path))

  if (workspaces || tree.has(`${folderOf(path)}pnpm-workspace.yaml`)) {
    job.start('npm', [`${folder}/${UNKNOWN}`])
  }

  // Linking a package gives its `bin` files the executable bit, and a workspace links its members.
  if (mayBeWorkspaceMember(caller) || LINKS_PACKAGE.test(text)) {
    const places = stringsIn(bin).map(file => resolve(folder, file))
    job.change('mention', places)
  }

  const isWindowsOnly = stringsIn(os).join() === 'win32'
  for (const script of withLines(scripts, text)) {
    if (COMMENT.test(script.name)) continue

    job.isOnOtherCommit = false
    const isCertain = !isWindowsOnly && !FOR_WINDOWS.test(script.name)
    const shell = new Shell(job, folder, {isCertain})
    shell.run({text: script.text, raw: '', line: script.line})
  }

  return [job]
}

function parseManifest(text: string): Record<string, unknown> {
  try {
    return JSON.parse(text || '{}') ?? {}
  } catch (error) {
    if (!(error instanceof SyntaxError)) throw error
    throw new UnreadableError('it is not JSON', {cause: error})
  }
}

function mayBeWorkspaceMember({path, tree}: Caller): boolean {
  const folders = foldersAbove([path])
  folders.delete(folderOf(path))
  return [...folders].some(folder => tree.has(`${folder}package.json`))
}

/** A field that may be one string, or a list or an object of them. */
function stringsIn(field: unknown): string[] {
  if (typeof field === 'string') return [field]
  return Object.values(field ?? {}).filter(value => typeof value === 'string')
}

/** `JSON.parse` keeps no lines, so this looks for each key after the one before it. */
function* withLines(scripts: unknown, manifest: string): Generator<PackageScript> {
  let offset = 0
  let line = 1

  const moveToKey = (key: string): void => {
    const index = manifest.indexOf(`${JSON.stringify(key)}:`, offset)
    if (index < 0) return

    line += manifest.slice(offset, index).split('\n').length - 1
    offset = index
  }

  moveToKey('scripts')
  for (const [name, text] of Object.entries(scripts ?? {})) {
    moveToKey(name)
    if (typeof text === 'string') yield {name, text, line}
  }
}
