// The file that `--output` names. The flag exists because PowerShell's `>` drops the CRs in a patch.
import {lstatSync, mkdirSync} from 'node:fs'
import {dirname, relative} from 'node:path'
import {writeWhole} from '../fix/write-file'
import {findRepository} from '../git/repository'
import {explaining, Failure} from '../util/errors'
import {isWithin, withSlashes} from '../util/paths'
import {code} from '../util/text'
import {existsOnDisk, pathResolver} from './workspace'

/** Runs before any work, so that a mistake such as `--output *.sh` overwrites nothing. */
export async function checkOutputFile(name: string): Promise<void> {
  if (name === '' || name === '-') {
    throw new Failure(
      '--output needs the name of a file',
      'Give one, or leave the flag out to print to standard output.',
    )
  }

  const here = process.cwd()
  const path = pathResolver(here)(name)
  if (!existsOnDisk(path)) return

  const subject = `--output names ${code(name)}`
  const stats = lstatSync(path)
  if (stats.isDirectory()) throw new Failure(`${subject}, which is a folder`, 'Name a file.')

  const remedy = 'Name another file, or delete this one first.'
  if (stats.isSymbolicLink() && isWithin(here, path)) {
    throw new Failure(`${subject}, which is a symlink`, remedy)
  }
  if (await isTracked(path)) {
    throw new Failure(`${subject}, which git tracks, so it was not overwritten`, remedy)
  }
}

async function isTracked(path: string): Promise<boolean> {
  const repository = await findRepository(dirname(path))
  if (!repository?.workTree) return false

  const pathspec = `:(literal)${withSlashes(relative(repository.workTree, path))}`
  return repository.git.succeeds(['ls-files', '--error-unmatch', '--', pathspec])
}

export function writeOutput(name: string, content: string | Buffer): void {
  explaining(`write ${code(name)}`, () => {
    mkdirSync(dirname(name), {recursive: true})
    writeWhole(name, content, 'w')
  })
}
