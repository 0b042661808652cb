// A run reads the policy of one repository, so it must not take in the files of another.
import {mayExist, statInside} from '../git/snapshots/files'
import type {Entry} from '../git/snapshots/source'
import {readPolicy} from '../lint/read-policy'
import {Failure} from '../util/errors'
import {foldersAbove, pathsOf} from '../util/paths'
import {code, formatNumber, listed} from '../util/text'
import type {Request} from './request'
import {isInHook} from './source'
import type {Workspace} from './workspace'

const MAX_FOLDERS_SHOWN = 3

export async function refuseOtherRepositories(request: Request): Promise<void> {
  const {workspace, source, options} = request
  // Git itself lists no file of a repository inside this one.
  if (workspace.repository && !workspace.named) return

  const entries = source.changed ?? (await source.snapshot.list())
  const selected = options.selects ? entries.filter(({path}) => options.selects?.(path)) : entries
  const paths = possiblyForeignPaths(selected, request)
  if (repositoriesAbove(paths, workspace).length === 0) return

  const policy = await readPolicy(source.policy.snapshot, [], options)
  const checked = paths.filter(path => policy.selects(path))
  const folders = repositoriesAbove(checked, workspace).sort()
  if (folders.length > 0) throw separateRepositories(folders, workspace)
}

function possiblyForeignPaths(selected: Entry[], {operands, workspace}: Request): string[] {
  // A submodule is skipped, so naming nothing else would look like a pass. A hook's list of files is no such request.
  const namesOnlySubmodules =
    operands.length > 0 && !isInHook() && selected.every(({mode}) => mode === 'submodule')
  if (!namesOnlySubmodules) return pathsOf(selected.filter(({id}) => !id))

  const submodules = pathsOf(selected).filter(path => workspace.named?.includes(path))
  return submodules.map(path => `${path}/`)
}

function repositoriesAbove(paths: string[], {root}: Workspace): string[] {
  const folders = [...foldersAbove(paths)]
  return folders.filter(folder => folder !== '' && isRepository(root, folder))
}

function isRepository(root: string, folder: string): boolean {
  const dotGit = `${folder}.git`
  if (mayExist(root, dotGit)) {
    if (mayExist(root, `${dotGit}/HEAD`)) return true
    // In a submodule or a linked work tree, `.git` is a file.
    if (statInside(root, dotGit)?.isFile()) return true
  }
  return mayExist(root, `${folder}.hg/requires`)
}

function separateRepositories(folders: string[], {localPath}: Workspace): Failure {
  const shown = folders.slice(0, MAX_FOLDERS_SHOWN)
  const names = shown.map(folder => code(localPath(folder.slice(0, -1))))
  const rest = folders.length - shown.length
  if (rest > 0) names.push(`${formatNumber(rest)} more`)

  const isSingle = folders.length === 1
  const predicate = isSingle ? 'is a separate repository' : 'are separate repositories'
  const pronoun = isSingle ? 'it' : 'each'
  return new Failure(
    `${listed(names, 'and')} ${predicate}, and one run cannot follow more than one repository's policy`,
    `Run eolint inside ${pronoun}, or leave ${pronoun} out with \`--exclude\`.`,
  )
}
