// The file that `--output` names. A shell's `>` will not do everywhere: PowerShell's drops a patch's CRs.
import {lstatSync, mkdirSync, writeFileSync} from 'node:fs'
import {dirname, relative} from 'node:path'
import {findRepository} from '../git/repository'
import {Failure, systemFailure} from '../util/errors'
import {isWithin, withSlashes} from '../util/paths'
import {code} from '../util/text'
import {absolutePaths, existsOnDisk} from './place'

/** Comes before any work, so that a slip such as `--output *.sh` costs nothing. */
export async function checkOutputFile(name: string): Promise<void> {
  if (name === '' || name === '-')
    throw new Failure(
      '--output needs the name of a file',
      'Give one, or leave the flag out for standard output.',
    )
  const path = absolutePaths([name], process.cwd())[0]!
  if (!existsOnDisk(path)) return
  const refusal = (what: string, remedy: string = 'Name another file, or delete this one first.'): Failure =>
    new Failure(`--output names ${code(name)}, which ${what}`, remedy)
  const stats = lstatSync(path)
  if (stats.isDirectory()) throw refusal('is a folder', 'Name a file.')
  if (stats.isSymbolicLink() && isWithin(process.cwd(), path)) throw refusal('is a symlink')
  const {git, workTree} = (await findRepository(dirname(path))) ?? {}
  if (!git || !workTree) return
  const pathspec = `:(literal)${withSlashes(relative(workTree, path))}`
  if ((await git.attempt(['ls-files', '--error-unmatch', '--', pathspec])).status === 0)
    throw refusal('git tracks')
}

export function writeOutput(name: string, content: string | Buffer): void {
  try {
    mkdirSync(dirname(name), {recursive: true})
    writeFileSync(name, content)
  } catch (error) {
    throw systemFailure(`write ${code(name)}`, error)
  }
}
