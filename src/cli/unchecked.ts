// Says what a run did not check, so that "No problems" is never taken to cover it.
import {ARCHIVE_EXTENSIONS} from '../analyze/file-types/names'
import type {SkipReason} from '../lint/file-context'
import {readPolicy} from '../lint/read-policy'
import type {Result} from '../lint/result'
import {extensionOf, pathsOf} from '../util/paths'
import {code, counted} from '../util/text'
import type {Request} from './request'

const MAX_FILES_SHOWN = 10

export const LEFT_OUT_BY_SETTING = 'the setting `include`, `exclude` or `extensions` leaves it out'

const WHY_SKIPPED: Record<SkipReason, string> = {
  binary: 'it is binary',
  empty: 'it is empty',
  symlink: 'it is a symlink. Name the file that it leads to',
  submodule: 'it is a submodule. Run eolint inside it',
  'lfs-pointer': 'it is a Git LFS pointer',
  filter: 'git passes it through a filter',
  'working-tree-encoding': 'git converts its encoding, by `working-tree-encoding`',
}

/** Stands in for the report of a run that checked no file and found nothing. */
export function nothingCheckedText({checked, skipped, findings}: Result): string | undefined {
  if (checked > 0 || findings.length > 0) return undefined
  if (skipped.length === 0) return 'No file was checked.'
  return `No file was checked, and ${counted(skipped.length, 'file was', 'files were')} skipped.`
}

export function notCheckedText(name: string, reason: string): string {
  return `${code(name)} was not checked, because ${reason}.`
}

export function whySkipped(path: string, reason: SkipReason): string {
  const isArchive = reason === 'binary' && ARCHIVE_EXTENSIONS.has(extensionOf(path))
  return isArchive ? 'it is an archive. Unpack it, and check the folder' : WHY_SKIPPED[reason]
}

/** A sentence for each file that the user named, and that was not checked. */
export async function uncheckedNotes(result: Result, request: Request): Promise<string[]> {
  const {named, localPath} = request.workspace
  if (!named) return []

  const namedPaths = new Set(named)
  const withFindings = new Set(pathsOf(result.findings))
  const reasons = new Map<string, string>()
  for (const {path, reason} of result.skipped) {
    if (namedPaths.has(path) && !withFindings.has(path)) reasons.set(path, whySkipped(path, reason))
  }
  for (const path of await excludedAmong(namedPaths, result, request)) {
    reasons.set(path, LEFT_OUT_BY_SETTING)
  }

  const shown = [...reasons].slice(0, MAX_FILES_SHOWN)
  const notes = shown.map(([path, reason]) => notCheckedText(localPath(path), reason))
  const rest = reasons.size - shown.length
  if (rest > 0) notes.push(`${counted(rest, 'other file was', 'other files were')} not checked.`)
  return notes
}

/** The named files that the flags select and the configuration does not. */
async function excludedAmong(
  named: Set<string>,
  {checked, skipped}: Result,
  {source, options}: Request,
): Promise<string[]> {
  // If there are none at all, the run has already said why.
  const count = checked + skipped.length
  if (count === 0 || count === source.changed?.length) return []

  const entries = source.changed ?? (await source.snapshot.list())
  const files = entries.filter(({path}) => named.has(path) && options.selects?.(path) !== false)
  if (files.length === 0) return []

  const policy = await readPolicy(source.policy.snapshot, [], options)
  return pathsOf(files).filter(path => !policy.selects(path))
}
