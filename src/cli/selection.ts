// Decides which files the named paths and the filter flags select.
import {join} from 'node:path'
import {compileSelection} from '../config/settings'
import {ignoresCase} from '../git/settings'
import {statInside} from '../git/snapshots/files'
import type {Snapshot, Source} from '../git/snapshots/source'
import {listedSpellings} from '../git/snapshots/spelling'
import type {CheckOptions} from '../lint/options'
import {splitList} from '../util/choice'
import {folderTest, keyedByPath, pathsOf, normaliseGlob} from '../util/paths'
import {code, shellWord} from '../util/text'
import {flagsIn, wordsFor, type Flags} from './flags'
import {existsOnDisk, missingPath, type Workspace} from './workspace'

const MAX_PATHS_SHOWN = 3

/**
 * Corrects the letter case of `workspace.named` to git's, where git ignores case, and fails on a path that does
 * not exist. It must run before the disk is listed, since the listing reads `named`.
 */
export async function resolveNamedPaths(workspace: Workspace, source: Source): Promise<void> {
  const {root, pathArguments, named = []} = workspace
  const isOnDisk = (path: string): boolean => existsOnDisk(join(root, path))
  const absent = new Set(named.filter(path => !isOnDisk(path)))
  const isCaseIgnored = await gitIgnoresCase(workspace, source)
  if (absent.size === 0) {
    if (!isCaseIgnored || (await areTrackedFiles(named, source))) return
  }

  const spellingsOf = listedSpellings(await pathsKnownToGit(source))
  for (const [index, {typed, path}] of pathArguments.entries()) {
    let spellings = spellingsOf(path)
    if (!isCaseIgnored) spellings = spellings.filter(spelling => spelling === path)
    if (source.snapshot.isOnDisk && !source.stored) spellings = spellings.filter(isOnDisk)
    if (spellings.length === 0 && absent.has(path)) throw missingPath(typed)

    const [corrected = path, ...others] = spellings
    named[index] = corrected
    named.push(...others)
    // Git lists a folder's untracked files under the name that the folder has on disk.
    if (corrected !== path && statInside(root, path)?.isDirectory()) named.push(path)
  }
}

async function gitIgnoresCase({repository}: Workspace, {snapshot}: Source): Promise<boolean> {
  if (!repository) return false
  return snapshot.workTree?.settings.ignoresCase ?? ignoresCase(repository.git)
}

function trackedFilesOf({snapshot}: Source): Snapshot | undefined {
  return snapshot.isOnDisk ? snapshot.workTree?.index : snapshot
}

async function areTrackedFiles(paths: string[], source: Source): Promise<boolean> {
  const found = keyedByPath(await trackedFilesOf(source)?.find(paths))
  return paths.every(path => found.has(path))
}

/** Includes the paths that the change deleted. */
async function pathsKnownToGit(source: Source): Promise<string[]> {
  const entries = (await trackedFilesOf(source)?.list()) ?? []
  const changed = source.bases[0]?.paths ?? []
  return [...pathsOf(entries), ...changed]
}

/** Combines the named paths with `--include`, `--exclude` and `--ext`. Undefined if every file is selected. */
export function selectionFilter(flags: Flags, named?: string[]): CheckOptions['selects'] {
  const selection = {
    include: flags.include?.flatMap(globsIn),
    exclude: flags.exclude?.flatMap(globsIn),
    extensions: flags.ext?.flatMap(list => list.split(',')),
  }
  const passesFilters = compileSelection(selection, '--include or --exclude')
  if (!named || named.includes('')) return passesFilters

  const files = new Set(named)
  const folders = new Set(named.map(name => `${name}/`))
  const isInNamedFolder = folderTest(folders)
  return path => {
    const isNamed = files.has(path) || isInNamedFolder(path)
    if (!isNamed) return false
    return passesFilters?.(path) ?? true
  }
}

function globsIn(list: string): string[] {
  return splitList(list).map(normaliseGlob)
}

/** Quotes the flags as they arrived, which shows whether the shell has expanded or dropped something. */
export function noMatchText(operands: string[], flags: Flags): string {
  const filter = flags.include ?? flags.exclude ?? flags.ext ?? flags.filesFrom
  if (operands.length === 0 && filter === undefined) {
    const [base] = flags.base ?? []
    if (flags.staged) return 'There is nothing to check: no new or changed file is staged.'
    if (flags.uncommitted && !base) return 'There is nothing to check: no file is new or changed.'
    if (base) return `There is nothing to check: no file is new or changed since ${code(base)}.`
  }

  const words = wordsFor(flagsIn('revision', 'filter'), {...flags, z: undefined})
  words.push(...operands.slice(0, MAX_PATHS_SHOWN).map(shellWord))
  if (operands.length > MAX_PATHS_SHOWN) words.push('…')
  if (words.length === 0) return 'There are no files to check here.'

  const text = `No file matches ${code(words.join(' '))}.`
  if (flags.staged && operands.length > 0) {
    return `${text} Only files with staged changes are checked.`
  }
  if (flags.uncommitted && operands.length > 0) {
    return `${text} Only files that are new or changed, and that git does not ignore, are checked.`
  }
  return text
}
