// `eolint explain`: describes one file, and what it leads to if it is a symlink.
import {realpathSync, statSync} from 'node:fs'
import {isAbsolute, join, posix, relative} from 'node:path'
import {readAll, type Entry} from '../git/snapshots/source'
import {check} from '../lint/check'
import {callsTo} from '../lint/context/callers'
import type {FileContext} from '../lint/file-context'
import {skipReasonOf} from '../lint/result'
import {lineOf, readExcerpts} from '../report/excerpts'
import {explanation} from '../report/inspect'
import {isRegular} from '../util/content'
import {errorCode, Failure} from '../util/errors'
import {folderOf, isWithin, withSlashes} from '../util/paths'
import {code} from '../util/text'
import {textOptions} from './check'
import type {Flags} from './flags'
import {missingInterpreterNote} from './interpreter'
import {print, printFailures} from './output'
import {openRequest, type Request} from './request'
import {LEFT_OUT_BY_SETTING, notCheckedText, whySkipped} from './unchecked'

const LARGEST_SHOWN = 64 * 1024 * 1024
/** As many as Linux follows. */
const MOST_LINKS = 40

/** The file at the end of a symlink, as another `explain` would be given it. */
interface Destination {
  operand: string
  flags: Flags
}

export async function runExplain(operand: string, flags: Flags): Promise<number> {
  const request = await openRequest([operand], flags)
  const {source, options, invocation} = request
  const {snapshot} = source
  const entry = await findNamedFile(operand, request)

  const result = await check(
    {...source, changed: [entry]},
    {...options, describe: 'full', readsCallers: true},
  )
  const file = result.files.find(({path}) => path === entry.path)
  if (printFailures(snapshot.unread)) return 2
  if (!file) {
    await print(`${code(operand)} is not checked, because ${LEFT_OUT_BY_SETTING}.\n`)
    return 0
  }

  const destination = file.skipped === 'symlink' ? await follow(file, request) : undefined
  const caveat = destination ? linkNote(destination) : caveatAbout(file, request)

  const [bytes] = file.skipped ? [] : await readAll(snapshot, [entry], LARGEST_SHOWN)
  const firstLine = bytes && lineOf(bytes, 1)
  const excerpts = await readExcerpts(result.findings, snapshot)
  const calls = await callsTo(file, snapshot)
  const reportOptions = {...textOptions(invocation, flags), excerpts}
  await print(explanation({...file, firstLine, calls, caveat}, result, reportOptions))
  if (!destination) return 0

  await print('\n')
  return runExplain(destination.operand, destination.flags)
}

async function findNamedFile(operand: string, {workspace, source}: Request): Promise<Entry> {
  // Any further names are other spellings of the first.
  const paths = workspace.named?.slice(0, 1) ?? []
  // A change may know more about it.
  const changed = source.changed?.find(({path}) => paths.includes(path))
  if (changed) return changed

  const [entry] = await source.snapshot.find(paths)
  if (entry) return entry

  throw new Failure(
    `${code(operand)} is not a file`,
    'Name one file, or use `eolint list` for a folder.',
  )
}

function linkNote({operand}: Destination): string {
  return `It leads to ${code(operand)}. No check or fix follows a link, so name that file to them.`
}

/** Why the lack of a finding would not mean that the file works. */
function caveatAbout(file: FileContext, {workspace}: Request): string | undefined {
  const name = workspace.localPath(file.path)
  const reason = skipReasonOf(file)
  if (reason === 'symlink') return notCheckedText(name, 'it is a symlink that leads to no file')
  if (reason) return notCheckedText(name, whySkipped(file.path, reason))
  return missingInterpreterNote(file)
}

function follow(link: FileContext, request: Request): Promise<Destination | undefined> {
  if (!request.source.snapshot.isOnDisk) return followInGit(link, request)
  return Promise.resolve(followOnDisk(link, request))
}

function followOnDisk(link: FileContext, {workspace, flags}: Request): Destination | undefined {
  const {root} = workspace
  // Where git makes no symlinks, the link is a file that holds its target.
  const file = realFile(link.target ?? '', join(root, folderOf(link.path)))
  if (file === undefined) return undefined

  const isInside = isWithin(root, file)
  const operand = withSlashes(isInside ? relative(process.cwd(), file) : file)
  // The revisions and the configuration that the flags name are this repository's.
  return {operand, flags: isInside ? flags : {}}
}

/** Undefined if the target is missing, is a folder or goes in a circle. */
function realFile(target: string, folder: string): string | undefined {
  // Not `resolve`, which would take `link/..` for the folder that holds the link.
  const path = isAbsolute(target) ? target : `${folder}/${target}`
  try {
    const real = realpathSync.native(path)
    return statSync(real).isFile() ? real : undefined
  } catch (error) {
    if (!errorCode(error)) throw error
    return undefined
  }
}

async function followInGit(link: Entry, request: Request): Promise<Destination | undefined> {
  const {source, workspace, flags} = request
  const {snapshot} = source
  let entry: Entry | undefined = link
  for (let count = 0; count < MOST_LINKS && entry?.mode === 'symlink'; count++) {
    const targets: Map<Entry, string> = await snapshot.targetsOf([entry])
    const target = targets.get(entry)
    if (!target || posix.isAbsolute(target)) return undefined

    const path = posix.join(folderOf(entry.path), target)
    if (path.startsWith('../')) return undefined
    const found: Entry[] = await snapshot.find([path])
    entry = found[0]
  }

  if (!entry || !isRegular(entry.mode)) return undefined
  return {operand: workspace.localPath(entry.path), flags}
}
