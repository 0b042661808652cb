// A run reads the policy of one repository, so it must not take in the files of another.
import {mayExist, statInside} from '../git/snapshots/files'
import {pathsOf, type Source} from '../git/snapshots/source'
import {readPolicy} from '../lint/read-policy'
import type {SelectOptions} from '../lint/select'
import {Failure} from '../util/errors'
import {foldersAbove} from '../util/paths'
import {code, formatNumber, listed} from '../util/text'
import {isInHook} from './source'
import type {Workspace} from './workspace'

const MAX_NAMES_SHOWN = 3

export async function refuseOtherRepositories(
  {root, repository, named, localPath}: Workspace,
  {snapshot, policy}: Source,
  options: SelectOptions,
  operands: string[],
): Promise<void> {
  // Git itself lists no file of a repository inside this one.
  if (repository && !named) return
  const selected = (await snapshot.list()).filter(({path}) => options.selects?.(path) ?? true)
  // A submodule is skipped, so naming nothing else would look like a pass. A hook's list of files is no such request.
  const namesOnlySubmodules =
    operands.length > 0 && !isInHook() && selected.every(({mode}) => mode === 'submodule')
  const paths = namesOnlySubmodules
    ? pathsOf(selected).flatMap(path => (named!.includes(path) ? `${path}/` : []))
    : pathsOf(selected.filter(({id}) => !id))
  const repositoriesAbove = (files: string[]): string[] =>
    [...foldersAbove(files)].filter(folder => folder && isRepository(root, folder))
  if (repositoriesAbove(paths).length === 0) return

  const own = await readPolicy(policy.snapshot, [], options)
  const folders = repositoriesAbove(paths.filter(path => own.selects(path))).sort()
  if (folders.length === 0) return
  const names = folders.slice(0, MAX_NAMES_SHOWN).map(folder => code(localPath(folder.slice(0, -1))))
  if (folders.length > names.length) names.push(`${formatNumber(folders.length - names.length)} more`)
  const [subject, each] =
    folders.length > 1 ? ['are separate repositories', 'each'] : ['is a separate repository', 'it']
  throw new Failure(
    `${listed(names, 'and')} ${subject}, and one run cannot follow more than one repository's policy`,
    `Run eolint inside ${each}, or leave ${each} out with \`--exclude\`.`,
  )
}

function isRepository(root: string, folder: string): boolean {
  // In a submodule or a linked work tree, `.git` is a file.
  const isGit =
    mayExist(root, `${folder}.git`) &&
    (mayExist(root, `${folder}.git/HEAD`) || statInside(root, `${folder}.git`)?.isFile())
  return isGit || mayExist(root, `${folder}.hg/requires`)
}
